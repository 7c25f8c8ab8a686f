import type { Step } from '../../model.js';

const REMEDY = 'which needs `trust: true` in the config';

/** The reason of a statement that tried what an example that was written to be read may not. */
export const refusalOf = (attempt: string): string => `it ${attempt}, ${REMEDY}`;

export const isRefused = ({ status, reason }: Step): boolean =>
  status === 'not-run' && reason?.endsWith(REMEDY) === true;

export const NETWORK = 'uses the network';
