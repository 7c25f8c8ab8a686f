import { join } from 'node:path';
import { symbolAddress } from '../../addresses.js';
import type { ApiSymbol, Declaration, Markdown, Member, Parameter, Place } from '../../model.js';
import { targetAddress } from '../../outline/api-names.js';
import { readTextOrNothing } from '../../project/decode.js';
import { type Linking, resolveText } from './resolve-prose.js';

/** `symbol` with its doc comments resolved. They were written for other tools too, so a fault only warns. */
export function resolveComments(symbol: ApiSymbol, linking: Linking): ApiSymbol {
  const links: Linking['links'] = {
    ...linking.links,
    resolve(link, from) {
      // Comments written for a one-page reference link to `#name`.
      const named = linking.names.get(link.url.replace(/^#/, ''))?.[0];
      if (named) return targetAddress(named.symbol.id, named.member?.anchor);
      const url = link.url.startsWith('#') ? symbolAddress(symbol.id) + link.url : link.url;
      return linking.links.resolve({ ...link, url }, from);
    },
  };
  const own = { ...linking, links, names: new Map() };
  const resolve = (text: Markdown): Markdown =>
    resolveText(text, symbol.place.file, own, (offset, fault) =>
      linking.problems.push({
        ...fault,
        ...placeNear(linking.project.root, symbol.place, text.slice(offset)),
        severity: 'warning',
        message: `In the doc comment of \`${symbol.name}\`: ${fault.message}`,
      }),
    );
  const parameter = (given: Parameter): Parameter => ({
    ...given,
    description: resolve(given.description),
  });
  const declaration = (given: Declaration): Declaration => ({
    ...given,
    description: resolve(given.description),
    typeParameters: given.typeParameters.map(parameter),
    parameters: given.parameters.map(parameter),
    returns: given.returns && resolve(given.returns),
    throws: given.throws.map(resolve),
    see: given.see.map(resolve),
    examples: given.examples.map((block) =>
      block.kind === 'prose' ? { ...block, markdown: resolve(block.markdown) } : block,
    ),
  });
  const documented = <Item extends ApiSymbol | Member>(item: Item): Item => ({
    ...item,
    // A key map's table belongs to the description alone.
    summary: resolve(item.summary).replace(/\s*\n\n\| Key \|[\s\S]*/, ''),
    declarations: item.declarations.map(declaration),
    obsolete: item.obsolete && { ...item.obsolete, note: resolve(item.obsolete.note) },
  });
  return { ...documented(symbol), members: symbol.members.map(documented) };
}

/** The model keeps no lines for prose, so the start of `text` is looked for nearest the symbol. */
function placeNear(root: string, { file, line }: Place, text: string): Place {
  const start = /^[^\n)\]}>]*\]?[^\s)]*/.exec(text)?.[0] ?? '';
  const [found = line] = readTextOrNothing(join(root, file))
    .split('\n')
    .flatMap((source, index) => (source.includes(start) ? [index + 1] : []))
    .sort((a, b) => Math.abs(a - line) - Math.abs(b - line));
  return { file, line: found };
}
