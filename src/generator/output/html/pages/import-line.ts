import type { ApiSymbol, SiteEntry } from '../../../model.js';

const identifier = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const reserved = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends
   false finally for function if implements import in instanceof interface let new null package
   private protected public return static super switch this throw true try typeof var void while
   with yield`.split(/\s+/),
);

function importedName(name: string): string {
  if (reserved.has(name)) return `${name} as ${name}_`;
  if (identifier.test(name)) return name;
  return `${JSON.stringify(name)} as _${name.replace(/[^\p{ID_Continue}$]/gu, '_')}`;
}

/** The statement that brings in `symbol`, which is not inside a namespace. */
export function importLine(
  symbol: Pick<ApiSymbol, 'name' | 'kind' | 'entries'>,
  entries: readonly SiteEntry[],
): string | undefined {
  const { name, kind } = symbol;
  const [specifier] = symbol.entries;
  if (specifier === undefined) return undefined;
  const isDefault = entries.find((entry) => entry.specifier === specifier)?.defaultName === name;
  const keyword = kind === 'interface' || kind === 'type' ? 'import type' : 'import';
  return `${keyword} ${isDefault ? name : `{ ${importedName(name)} }`} from '${specifier}';`;
}
