import type { SymbolKind } from '../../model.js';
import type { Project } from '../../project/index.js';
import { isReservedName } from '../../project/paths.js';

interface Named {
  name: string;
  kind: SymbolKind;
  /** The first entry point that exports it. */
  entry: string;
}

const maxLength = 120;
/** An `index` could be taken for the list of symbols. */
const isReserved = (id: string): boolean => isReservedName(id) || /^index(\.|$)/i.test(id);
const kindOrder: SymbolKind[] = [
  'function',
  'class',
  'variable',
  'enum',
  'namespace',
  'interface',
  'type',
];

/** Spells a name with letters, digits, `_`, `-` and inner dots only. */
export function safeName(name: string): string {
  const spelled = name
    .replaceAll('$', '-dollar-')
    .replace(/[^\w.-]/gu, (sign) =>
      sign < '\x80' ? '-' : `-u${sign.codePointAt(0)?.toString(16)}-`,
    )
    .replace(/-*\.[.-]*/g, '.')
    .replace(/-+/g, '-')
    .slice(0, maxLength);
  return spelled.replace(/^[.-]+|[.-]+$/g, '') || 'symbol';
}

/** Hands out names that differ even when case is ignored. */
export function uniqueNames(): (...choices: [string, ...string[]]) => string {
  const taken = new Set<string>();
  return (...choices) => {
    let name = choices.find((choice) => !taken.has(choice.toLowerCase()));
    for (let count = 2; name === undefined; count++) {
      const numbered = `${choices.at(-1)}-${count}`;
      if (!taken.has(numbered.toLowerCase())) name = numbered;
    }
    taken.add(name.toLowerCase());
    return name;
  };
}

type Naming = Pick<Project, 'manifest' | 'packages' | 'entryPoints'>;

/** Gives what stands before a name in an id: its package unless that is the main one, and its sub-path. */
function prefixes({ manifest, packages = [], entryPoints }: Naming): (entry: string) => string[] {
  const packageOf = new Map(entryPoints.map((entry) => [entry.specifier, entry.package]));
  const members = packages.map(({ name }) => name).filter((name) => name !== manifest.name);
  const unscoped = (name: string): string => name.replace(/^@[^/]+\//, '');
  const shortName = (name: string): string =>
    members.some((other) => other !== name && unscoped(other) === unscoped(name))
      ? name
      : unscoped(name);
  return (entry) => {
    const member = members.find((name) => name === packageOf.get(entry));
    const starts = member ? [member] : [entryPoints[0]?.specifier, manifest.name];
    const parent = starts.find((start) => `${entry}/`.startsWith(`${start}/`));
    const subPath = entry.slice(parent?.length).replace(/\.[cm]?js$/, '');
    return ((member ? shortName(member) : '') + subPath).split('/');
  };
}

/**
 * An id for each symbol: its name, after its sub-path unless the main entry exports it, so that
 * adding a name to one entry point moves no page of another. Of names that differ only in case,
 * all but one end in their kind, whatever their order in the source.
 */
export function assignIds(symbols: Named[], project: Naming): string[] {
  const prefixOf = prefixes(project);
  const wishes = symbols.map(({ name, kind, entry }, index) => {
    const folders = prefixOf(entry);
    if (
      safeName(folders.at(-1) ?? '')
        .replaceAll('-', '')
        .toLowerCase() === name.toLowerCase()
    )
      folders.pop();
    const id = safeName([...folders, name].join('-'));
    return { id: isReserved(id) ? `${kind}-${id}` : id, kind, index };
  });
  wishes.sort(
    (a, b) =>
      kindOrder.indexOf(a.kind) - kindOrder.indexOf(b.kind) ||
      Number(a.id < b.id) - Number(a.id > b.id),
  );
  const claim = uniqueNames();
  const ids: string[] = [];
  for (const { id, kind, index } of wishes) ids[index] = claim(id, `${id}-${kind}`);
  return ids;
}
