import { symbolAddress } from '../../addresses.js';
import type { Report } from '../../faults.js';
import type {
  ApiSymbol,
  Block,
  Declaration,
  Markdown,
  Member,
  Obsolete,
  Parameter,
  Place,
} from '../../model.js';
import { targetAddress } from '../../outline/api-names.js';
import { placeNear } from './place-near.js';
import { type Linking, resolveText } from './resolve-prose.js';

/** `shorten` is given the resolved text. */
type Resolve = (text: Markdown, shorten?: (resolved: Markdown) => Markdown) => Markdown;

/** What a doc comment is on. */
interface Subject {
  place: Place;
  symbol?: ApiSymbol;
  /** The anchor of a member of the symbol. */
  anchor?: string;
  declarations?: Declaration[];
}

/** Resolves the texts of a doc comment. They were written for other tools too, so a fault only warns. */
export function commentResolver(subject: Subject, linking: Linking): Resolve {
  const { place, symbol, anchor, declarations = [] } = subject;
  const find = linking.mentionsIn({ symbol });
  const parameters = new Set(
    declarations
      .flatMap((own) => [...own.parameters, ...own.typeParameters])
      .map(({ name }) => name.replace(/^.*\./, '')),
  );
  const named: Linking['named'] = (code) => {
    const target = parameters.has(code.replace(/\(.*/, '')) ? undefined : find(code);
    return target?.symbol === symbol && target?.member?.anchor === anchor ? undefined : target;
  };
  const resolve: Linking['links']['resolve'] = (link) => {
    // Comments written for a one-page reference link to `#name`.
    const name = link.url.replace(/^#/, '');
    const sibling = symbol?.name.replace(/[^.]+$/, () => name) ?? name;
    const spellings = /^[\w$#.]+$/.test(name)
      ? [sibling, sibling.toLowerCase(), name, name.toLowerCase()]
      : [];
    const target =
      (spellings.length > 0 && find(name)) ||
      spellings.flatMap((own) => linking.names.get(own) ?? [])[0];
    if (target) return { url: targetAddress(target.symbol.id, target.member?.anchor) };
    const url = symbol && link.url.startsWith('#') ? symbolAddress(symbol.id) + link.url : link.url;
    return linking.links.resolve({ ...link, url });
  };
  const own = { ...linking, named, links: { ...linking.links, resolve } };
  const owner = symbol ? `the doc comment of \`${symbol.name}\`` : 'the comment of the module';
  return (text, shorten = (resolved) => resolved) => {
    const report: Report = (offset, fault) =>
      linking.problems.push({
        ...fault,
        ...placeNear(linking.project.root, place, text.slice(offset)),
        severity: 'warning',
        message: `In ${owner}: ${fault.message}`,
      });
    const from = { file: place.file, origin: 'comment' } as const;
    const markdown = shorten(resolveText(text, from, own, report));
    linking.texts.push({ markdown, place });
    return markdown;
  };
}

/** `symbol` with every text on its page resolved. */
export function resolveComments(symbol: ApiSymbol, linking: Linking): ApiSymbol {
  const { place } = symbol;
  const member = (item: Member): Member =>
    documented(item, commentResolver({ ...item, place, symbol }, linking));
  // What is documented elsewhere has its faults reported there.
  const quiet = { ...linking, problems: [] };
  const borrowed = commentResolver({ place, symbol }, quiet);
  return {
    ...documented(symbol, commentResolver({ ...symbol, symbol }, linking)),
    members: symbol.members.map(member),
    inherited: symbol.inherited?.map((from) => ({
      ...from,
      members: from.members.map((item) => summarized(item, borrowed)),
    })),
    privateTypes: symbol.privateTypes?.map((type) => ({
      ...type,
      declarations: type.declarations.map((given) => declaration(given, borrowed)),
      members: type.members.map((item) => documented(item, borrowed)),
    })),
  };
}

const obsolete = (given: Obsolete | undefined, resolve: Resolve): Obsolete | undefined =>
  given && { ...given, note: resolve(given.note) };

function summarized<Item extends Pick<Member, 'summary' | 'obsolete'>>(
  item: Item,
  resolve: Resolve,
  definitions = '',
): Item {
  // A key map's table belongs to the description alone.
  const summary = resolve(item.summary + definitions, (resolved) =>
    resolved.replace(/\s*\n\n\| Key \|[\s\S]*/, '').trimEnd(),
  );
  return { ...item, summary, obsolete: obsolete(item.obsolete, resolve) };
}

function documented<Item extends ApiSymbol | Member>(item: Item, resolve: Resolve): Item {
  // The first sentence may refer to a link that is defined further down.
  const { description = '' } = item.declarations.find((own) => own.description) ?? {};
  const lines = (item.summary.includes('[') && description.match(/^\[[^^\]\n]+\]: +\S+$/gm)) || [];
  return {
    ...summarized(item, resolve, lines.map((line) => `\n\n${line}`).join('')),
    declarations: item.declarations.map((given) => declaration(given, resolve)),
  };
}

function declaration(given: Declaration, resolve: Resolve): Declaration {
  const parameter = (own: Parameter): Parameter => ({
    ...own,
    description: resolve(own.description),
    obsolete: obsolete(own.obsolete, resolve),
  });
  const block = (own: Block): Block =>
    own.kind === 'prose' ? { ...own, markdown: resolve(own.markdown) } : own;
  return {
    ...given,
    description: resolve(given.description),
    typeParameters: given.typeParameters.map(parameter),
    parameters: given.parameters.map(parameter),
    returns: given.returns && resolve(given.returns),
    throws: given.throws.map((text) => resolve(text)),
    see: given.see.map((text) => resolve(text)),
    tags: given.tags?.map((tag) => ({ ...tag, text: resolve(tag.text) })),
    examples: given.examples.map(block),
  };
}
