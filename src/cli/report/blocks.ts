// How many code blocks there are, how far the check got with them, and what would take it further.
import { counted } from '../../generator/counted.js';
import { whyNotCompiled } from '../../generator/examples/index.js';
import { groupBy } from '../../generator/group-by.js';
import type { Example, Site, Status, SymbolPage } from '../../generator/model.js';
import type { Analysis } from '../../generator/pipeline.js';
import { hanging, type Line, styled } from '../lines.js';

const WHY_LEFT_OUT = {
  exempt: 'flagged `ignore` or `skip`',
  'other-release': 'in changelogs and migration guides',
  unparsed: 'in which nothing parses',
};

function whyLeftOut(example: Example): keyof typeof WHY_LEFT_OUT | undefined {
  const isUnread = example.steps.every(
    ({ reasonCode }) => reasonCode === 'syntax' || reasonCode === 'too-long',
  );
  return whyNotCompiled(example) ?? (isUnread && example.steps.length > 0 ? 'unparsed' : undefined);
}

const hasStatus = ({ steps }: Example, ...statuses: Status[]): boolean =>
  steps.some(({ status }) => status && statuses.includes(status));

/** A block of declarations has no result, and has run all the same. */
const ranWhole = (example: Example): boolean =>
  (example.mode === 'eval' || example.mode === 'no-value') && !hasStatus(example, 'not-run');

export function blockLines(examples: Example[], displaced: Analysis['displacedDocs']): Line[] {
  const leftOut = groupBy(examples, (each) => [whyLeftOut(each) ?? []].flat());
  const compiled = examples.filter((each) => !whyLeftOut(each));
  const judged = examples.filter((each) => hasStatus(each, 'verified', 'wrong'));
  const counts = `${examples.length} found, ${compiled.length} compiled, ${examples.filter(ranWhole).length} ran whole, ${judged.length} with a verdict`;
  const notes = [
    ...Object.entries(WHY_LEFT_OUT).flatMap(([reason, words]) => {
      const count = leftOut.get(reason)?.length;
      return count ? `${counted(count, 'block')} not compiled: ${words}` : [];
    }),
    ...(displaced
      ? [
          `${counted(displaced.pages, 'page')} in ${displaced.folder}/ not read: the manual takes their place, unless \`docs\` names the folder`,
        ]
      : []),
  ];
  return [
    [styled('bold', 'Blocks    '), counts],
    ...notes.map((note): Line => [' '.repeat(10), styled('dim', note)]),
  ];
}

const MIN_BLOCKS = 3;
const NAMES_SHOWN = 3;

/** The undeclared names at which many blocks stop, each with its line for the prelude, whose text is `prelude`. */
export function preludeLines(examples: Example[], site: Site, prelude: string | undefined): Line[] {
  const given = new Set(prelude?.split(/[^\w$]+/));
  const stopped = groupBy(examples, ({ steps }) => {
    const { reason = '' } = steps.find(({ reasonCode }) => reasonCode === 'name') ?? {};
    return [/^`([\w$]+)`/.exec(reason)?.[1] ?? []].flat();
  });
  // The globals of a browser are no business of the prelude's.
  const common = [...stopped]
    .filter(
      ([name, all]) =>
        all.length >= MIN_BLOCKS && !given.has(name) && !/^(?:document|window)$/.test(name),
    )
    .map(([name, all]) => ({ name, count: all.length, type: typeFor(name, all, site) }))
    .sort((a, b) => Number(!a.type) - Number(!b.type) || b.count - a.count)
    .slice(0, NAMES_SHOWN);
  if (common.length === 0) return [];
  const where =
    prelude === undefined ? 'a file, and name it as `prelude` in the config' : 'the prelude';
  return [
    ...common.map(
      ({ name, count }): Line => [
        styled('yellow', `${counted(count, 'block')} stop at \`${name}\`, which nothing declares.`),
      ],
    ),
    ...hanging(
      [styled('cyan', 'hint: ')],
      `To have their use of it checked, put this in ${where}:`,
    ),
    ...common.map(
      ({ name, type }): Line => [`        declare const ${name}: ${type ?? 'ItsType'};`],
    ),
  ];
}

/** The library's type that has most of the members which the blocks take from the name. */
function typeFor(name: string, examples: Example[], { symbols }: Site): string | undefined {
  const access = new RegExp(`(?<![\\w$.])${name.replaceAll('$', '\\$')}\\s*\\.\\s*([\\w$]+)`, 'g');
  const used = new Set(
    examples.flatMap(({ code }) => Array.from(code.matchAll(access), (match) => match[1])),
  );
  const ranked = symbols
    .filter(({ kind }) => kind === 'class' || kind === 'interface' || kind === 'type')
    .map((symbol) => {
      const members = [
        ...symbol.members,
        ...(symbol.inherited ?? []).flatMap((from) => from.members),
      ];
      const names = new Set(members.flatMap((member) => (member.static ? [] : member.name)));
      return {
        symbol,
        // Readers make instances of a class, and an interface that fits as well is a view of it.
        isClass: Number(symbol.kind === 'class'),
        size: names.size,
        fit: [...used].filter((each) => names.has(each ?? '')).length,
      };
    })
    .sort((a, b) => b.fit - a.fit || b.isClass - a.isClass || a.size - b.size);
  const [best] = ranked;
  // One member in common may be chance, and the wrong type would raise false alarms.
  if (!best || best.fit < 2 || best.fit * 2 <= used.size) return undefined;
  return `import('${best.symbol.entries[0]}').${best.symbol.name}${requiredArguments(best.symbol)}`;
}

/** `<any>` for each type parameter that has no default. */
function requiredArguments({ declarations }: SymbolPage): string {
  let text = (declarations[0]?.signatures[0]?.text ?? '').replaceAll('=>', '');
  const start = /^[\w$ ]+</.exec(text)?.[0].length;
  if (!start) return '';
  text = text.slice(start);
  for (let before = ''; before !== text; ) {
    before = text;
    text = text.replace(/<[^<>]*>|\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)/g, '');
  }
  const required = text
    .slice(0, text.indexOf('>'))
    .split(',')
    .filter((each) => each.trim() && !each.includes('='));
  return required.length > 0 ? `<${required.map(() => 'any').join(', ')}>` : '';
}
