// What the editor of a live example knows of the library, in order to complete its names.
import type { ApiSymbol, InheritedMember, Markdown, Member, Signature } from '../../model.js';

/** A type, as far as it is made of the library's symbols. */
export interface KnownType {
  /** The id of each, or `this`. */
  ids: string[];
  /** It is a promise of those. */
  isPromise?: boolean;
}

/** A symbol or a member. */
export interface Completable {
  name: string;
  args?: string[];
  /** Plain text. */
  summary?: string;
  isObsolete?: boolean;
  /** Its type, if it is a variable or a property. */
  is?: KnownType;
  /** What a call of it gives. */
  gives?: KnownType;
}

export interface CompletableSymbol extends Completable {
  id: string;
  entries: string[];
  isType?: boolean;
  /** What follows a dot after the symbol itself, with the ids of what it holds as a namespace. */
  statics?: Completable[];
  contents?: string[];
  /** What follows a dot after a value of this type. */
  members?: Completable[];
  /** The ids of the symbols whose members it has too. */
  bases?: string[];
}

const orNothing = <Item>(list: Item[]): Item[] | undefined => (list.length > 0 ? list : undefined);

/** What `completions.json` holds. */
export function completableSymbols(
  symbols: ApiSymbol[],
  plain: (text: Markdown) => string,
): CompletableSymbol[] {
  const byId = new Map(symbols.map((symbol) => [symbol.id, symbol]));
  const described = ({ name, summary, obsolete }: ApiSymbol | Member | InheritedMember) => ({
    name,
    summary: plain(summary) || undefined,
    isObsolete: obsolete && true,
  });

  return symbols.map((symbol) => {
    const { id, kind, entries, args, aliasOf = id } = symbol;
    const inherited = symbol.inherited?.flatMap(({ members }) => members) ?? [];
    // An inherited member is listed once, where it is described, if the library describes it.
    const members = [...symbol.members, ...inherited.filter(({ home }) => !home)].filter(
      (member) =>
        member.kind !== 'constructor' && !member.protected && IDENTIFIER.test(member.name),
    );
    const completable = (member: Member | InheritedMember): Completable => ({
      ...described(member),
      args: 'declarations' in member && member.kind === 'method' ? argsOf(member) : undefined,
      ...typesOf(signaturesOf(member), symbol),
    });
    const isStatic = (member: Member | InheritedMember): boolean =>
      member.static || kind === 'enum' || kind === 'variable';
    const signatures = signaturesOf(symbol);
    const aliases = signatures.flatMap((signature) => {
      const head = /^type [^=]*=/.exec(outline(signature.text));
      return head ? { signature, start: head[0].length } : [];
    });
    const aliased = aliases.flatMap(
      ({ signature, start }) => typeAt(signature, start, symbol)?.ids ?? [],
    );
    const own = members.filter((member) => !member.static).map(completable);
    return {
      id,
      entries,
      args,
      ...described(symbol),
      ...typesOf(signatures, symbol),
      isType: kind === 'type' || kind === 'interface' || symbol.global,
      statics: orNothing(members.filter(isStatic).map(completable)),
      contents: byId.get(aliasOf)?.contents,
      members:
        orNothing(own) ??
        orNothing(aliases.flatMap(({ signature, start }) => fieldsAt(signature, start))),
      bases: orNothing([
        ...new Set([...inherited.flatMap(({ home }) => home?.symbol ?? []), ...aliased]),
      ]),
    };
  });
}

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

const signaturesOf = (owner: ApiSymbol | Member | InheritedMember): Signature[] =>
  'signatures' in owner
    ? owner.signatures
    : owner.declarations.flatMap(({ signatures }) => signatures);

const argsOf = ({ declarations }: Member): string[] =>
  (declarations[0]?.parameters ?? [])
    .filter(({ name }) => !/[^.]\./.test(name))
    .map(({ name, optional }) => (optional && !name.startsWith('...') ? `${name}?` : name));

/** The text with blanks for its strings and for all that stands in brackets, so offsets still hold. */
function outline(text: string): string {
  let depth = 0;
  return text.replace(/(['"`])(?:\\.|(?!\1).)*\1|=>|[^'"`=()[\]{}<>]+|./gs, (token) => {
    if (/^[)\]}>]$/.test(token)) depth--;
    const isKept = depth === 0 && !/^['"`]/.test(token);
    if (/^[([{<]$/.test(token)) depth++;
    return isKept ? token : ' '.repeat(token.length);
  });
}

/** The fields of a type that is written out in braces. The model has them only if they are documented. */
function fieldsAt({ text }: Signature, start: number): Completable[] {
  const body = /^\s*\{(.*)\}$/s.exec(text.slice(start))?.[1] ?? '';
  const fields = outline(body).matchAll(/(?:^|;)\s*(?:readonly )?([\w$]+)\??[:(<]/g);
  return Array.from(fields, ([, name = '']) => ({ name }));
}

/** By the first signature that names a type of the library. */
function typesOf(signatures: Signature[], owner: ApiSymbol): Pick<Completable, 'is' | 'gives'> {
  for (const signature of signatures) {
    // The type follows a colon, or for a property that holds a function, the arrow after that.
    const head = /^[^:]*:(?:\s*(?:<\s*>)?\(\s*\)\s*=>)?/.exec(outline(signature.text))?.[0];
    const type = head && typeAt(signature, head.length, owner);
    if (!type) continue;
    return head.includes('(') && !/\bget [\w$]+\(/.test(head) ? { gives: type } : { is: type };
  }
  return {};
}

/** The type that is written from `start` to the end of a signature. */
function typeAt(
  { text, links }: Signature,
  start: number,
  owner: ApiSymbol,
): KnownType | undefined {
  const promise = /^\s*Promise<(?=.*>$)/s.exec(text.slice(start));
  const from = start + (promise?.[0].length ?? 0);
  const written = outline(text.slice(from, promise ? -1 : undefined));
  // Each part of a union or an intersection that is a plain name, with any type arguments.
  const names = written.matchAll(/(?<=(?:^|[|&])\s*)([\w$.]+)(?:<\s*>)?\s*(?=$|[|&])/g);
  const ids = [...names].flatMap(({ 1: name = '', index }) => {
    const link = links.find(({ end }) => end === from + index + name.length);
    if (link) return link.anchor ? [] : link.symbol;
    if (name === 'this') return name;
    // A page has no links to itself.
    return `.${owner.name}`.endsWith(`.${name}`) ? owner.id : [];
  });
  return ids.length > 0 ? { ids, isPromise: promise ? true : undefined } : undefined;
}
