// The frameworks whose hooks examples may call, by the name of the package. Another is one more file.
import type { Framework } from './framework.js';
import { react } from './react.js';
import { vue } from './vue.js';

export type { Part, Tree } from './framework.js';

export const FRAMEWORKS: Record<string, Framework> = { react, vue };
