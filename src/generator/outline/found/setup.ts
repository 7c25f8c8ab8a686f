// A fence in a README continues those above it. Only the statements that it needs run before it,
// since most of the others are sketches that cannot run.
import { readThrowClaim } from '../../examples/claims/throw-claim.js';
import { namesOf } from '../../examples/syntax/names.js';
import { parseExample } from '../../examples/syntax/parse.js';
import type { Snippet } from '../../model.js';

/** A top-level statement, and what it does with names. */
export interface Part {
  snippet: Snippet;
  declares: string[];
  uses: string[];
  /** It imports what it declares. */
  loads: boolean;
  /** The name that it configures, as `Big.DP = 2` and `dayjs.extend(plugin)` do. */
  configures?: string;
  /** The variable that it assigns to, which need not have been declared. */
  assigns?: string;
  throws: boolean;
}

const configuring =
  /^([\w$]+)(?:(?:\.[\w$]+)+\s*=[^=]|\.(?:set|use|extend|config|register)(?:[A-Z]\w*|ure)?\()/;

export function partsOf({ code, file, line }: Snippet): Part[] {
  return parseExample(code).pieces.flatMap(({ node, start, end }) => {
    if (!node) return [];
    const source = code.slice(start, end);
    const inner = node.type === 'ExportNamedDeclaration' ? (node.declaration ?? node) : node;
    const { declared, used, modules } = namesOf(inner);
    const comment = /^[\s;]*\/\/\s*(?:=>\s*)?(.*)/.exec(code.slice(end))?.[1] ?? '';
    const isImport = node.type === 'ImportDeclaration';
    // Types are not among the names that a statement reads.
    const types = isImport
      ? []
      : (source.match(
          /(?<=[:<|&,=[(]\s*|\b(?:as|extends|keyof) )[A-Z][\w$]*|(?<=typeof )[\w$]+/g,
        ) ?? []);
    return {
      snippet: { file, line: line + code.slice(0, start).split('\n').length - 1, code: source },
      declares: declared,
      uses: [...used.keys(), ...types].filter((name) => !declared.includes(name)),
      // A URL or a relative path is another way to load the library, which is in scope anyway.
      loads: modules.some((name) => !/^(https?:|\.)/.test(name)),
      assigns: /^([\w$]+)\s*=[^=>]/.exec(source)?.[1],
      configures: configuring.exec(source)?.[1],
      throws: readThrowClaim(comment) !== undefined,
    };
  });
}

/** Those of the `earlier` statements that declare or may change a variable which `own` uses. */
export function setupFor(
  own: Part[],
  earlier: Part[],
  isExport: (name: string) => boolean,
): Snippet[] {
  const wanted = new Set<string>();
  const want = ({ declares, uses }: Part): void => {
    for (const name of declares) wanted.delete(name);
    for (const name of uses) wanted.add(name);
  };
  for (const part of own.toReversed()) want(part);
  // What a fence declares anywhere is its own, as a function that is called above its declaration.
  for (const name of own.flatMap(({ declares }) => declares)) wanted.delete(name);

  // A declaration with the name of an export only shows its signature.
  const usable = earlier.filter(
    (part) => !part.throws && (part.loads || !part.declares.some(isExport)),
  );
  const variables = new Set<string>();
  const changed = usable.map(({ declares, uses, loads, assigns, configures = [] }) => {
    if (assigns) variables.add(assigns);
    const touched = [...uses.filter((name) => variables.has(name)), configures].flat();
    for (const name of declares) {
      if (loads) variables.delete(name);
      else variables.add(name);
    }
    return touched;
  });
  const setup: Snippet[] = [];
  for (const [index, part] of [...usable.entries()].reverse()) {
    if (![...part.declares, ...(changed[index] ?? [])].some((name) => wanted.has(name))) continue;
    setup.unshift(part.snippet);
    want(part);
  }
  return setup;
}
