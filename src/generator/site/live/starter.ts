import type { Example, Site } from '../../model.js';
import type { ExampleData } from './settings.js';

const MAX_LINES = 25;
const MAX_EXAMPLES = 3;

/**
 * What the default playground opens on: examples that show a result, from the home page's showcase
 * if possible, with their setup written out. They run against `entry`, as links to them will.
 */
export function chooseStarter(site: Pick<Site, 'home' | 'examples'>, entry: string): ExampleData {
  const isFit = (each: Example): boolean => each.entry === entry && !each.notLive && teaches(each);
  const shown = site.home.showcase.flatMap(
    ({ blocks }) =>
      blocks
        .flatMap((block) => (block.kind === 'example' && site.examples[block.id]) || [])
        .find(isFit) ?? [],
  );
  const first = shown[0] ?? Object.values(site.examples).find(isFit);
  const others = shown
    .slice(1)
    .filter(canFollowAnother)
    .slice(0, MAX_EXAMPLES - 1);
  const parts = first && [...first.setup, first, ...others].map(({ code }) => code.trim());
  return {
    code: `${parts?.join('\n\n') ?? `// The exports of ${entry} are in scope.`}\n`,
    entry,
    language: 'ts',
    mode: 'eval',
    symbol: first?.symbol,
  };
}

function teaches({ mode, steps, setup, code, needsEarlier }: Example): boolean {
  const lines = [...setup, { code }].flatMap((part) => part.code.trim().split('\n'));
  return (
    mode === 'eval' &&
    !needsEarlier &&
    steps.some(({ result }) => result) &&
    steps.every(({ status }) => !status || status === 'verified' || status === 'evaluated') &&
    lines.length <= MAX_LINES
  );
}

/** It needs no setup, and no namespace in scope. */
function canFollowAnother({ setup, symbol = '' }: Example): boolean {
  return setup.length === 0 && !symbol.includes('.');
}
