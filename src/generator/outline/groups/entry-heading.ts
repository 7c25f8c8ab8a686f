import { error, type Fault, suggestion } from '../../faults.js';
import type { Reading } from '../reading.js';
import type { EntryHeading } from './draft.js';

const shape = /^([^\s(){}]+)\s*(?:\((.*)\))?\s*((?:\{[^{}]*\}\s*)*)$/;

/** Reads what follows `###`: `name`, `name(a, b)`, `Class.method`, `name {no-manual from=./fp}`. */
export function readEntryHeading(
  text: string,
  { names, library }: Reading,
  report: (fault: Fault) => void,
): EntryHeading | undefined {
  const bare = text.replace(/<\/?a\b[^<>]*>|`|\\(?=\W|_)/g, '').trim();
  const [, name, args, flagList = ''] = shape.exec(bare) ?? [];
  if (!name) {
    const hint =
      'Write `### name`, `### name(a, b)` or `### name {no-manual}`; `##` starts a section.';
    report(error('unknown-entry', `The heading \`${bare}\` does not name an export.`, hint));
    return undefined;
  }
  let noManual = false;
  let from: string | undefined;
  for (const flag of flagList.match(/[^\s,{}]+/g) ?? []) {
    if (flag === 'no-manual') noManual = true;
    else if (flag.startsWith('from=')) from = flag.slice(5).replace(/^\.(?=\/|$)/, library.name);
    else {
      const hint = suggestion(flag, ['no-manual'], 'The flags are no-manual and from=ENTRY-POINT.');
      report(error('unknown-flag', `Unknown flag \`${flag}\`.`, hint));
    }
  }
  const candidates = names.get(name) ?? [];
  // What the main entry point has in a namespace is named for that, as `text.shout`.
  const inSpaces = library.symbols
    .filter((symbol) => from && symbol.namespace && symbol.name.endsWith(`.${name}`))
    .map((symbol) => ({ symbol }));
  const target = [...candidates, ...inSpaces].find(
    ({ symbol }) => !from || symbol.entries.includes(from),
  );
  if (target) return { target, from, noManual, args: args === undefined ? args : splitArgs(args) };
  const sources = candidates.flatMap(({ symbol }) => symbol.entries);
  const hint =
    sources.length > 0
      ? `It is exported from ${sources.join(', ')}.`
      : suggestion(name, names.keys(), 'Export it, or remove the entry.');
  report(error('unknown-entry', `${from ?? library.name} has no export \`${name}\`.`, hint));
  return undefined;
}

/** Splits at the commas that stand outside brackets. */
function splitArgs(list: string): string[] {
  const args = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/=>|'[^']*'|"[^"]*"|./g)) {
    if ('([{<'.includes(token)) depth++;
    if (')]}>'.includes(token)) depth--;
    if (token === ',' && depth <= 0) args.push('');
    else args[args.length - 1] += token;
  }
  return args.map((arg) => arg.trim()).filter(Boolean);
}
