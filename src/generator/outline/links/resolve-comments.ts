import { join } from 'node:path';
import { symbolAddress } from '../../addresses.js';
import type { ApiSymbol, Declaration, Markdown, Member, Parameter, Place } from '../../model.js';
import type { Problem } from '../../problem.js';
import { readTextOrNothing } from '../../project/decode.js';
import { editor } from '../markdown/edits.js';
import { looseLinks, maskCode } from '../markdown/loose-scan.js';
import type { Report } from '../report.js';
import { targetAddress } from './api-names.js';
import { keyEdits } from './keys.js';
import { isExternal } from './link-resolver.js';
import { retarget, type Vocabulary } from './resolve-prose.js';

/** Resolves the keys and links of a short text from the file `from`, without parsing it. */
export function resolveText(
  text: Markdown,
  from: string,
  { names, keymaps, links }: Vocabulary,
  report: Report,
): Markdown {
  const edits = looseLinks(text)
    .filter(({ url }) => !isExternal(url))
    .flatMap((site) => {
      // Comments written for a one-page reference link to `#name`.
      const named = names.get(site.url.replace(/^#/, ''))?.[0];
      if (named) return site.retarget(targetAddress(named.symbol.id, named.member?.anchor));
      return retarget(site, links.resolve(site, from), report);
    });
  const keys = text.includes('\\') ? keyEdits(maskCode(text), keymaps, report) : [];
  return edits.length + keys.length > 0 ? editor(text, [...edits, ...keys])() : text;
}

/** `symbol` with its doc comments resolved. They were written for other tools too, so a fault only warns. */
export function resolveComments(
  symbol: ApiSymbol,
  root: string,
  vocabulary: Vocabulary,
  problems: Problem[],
): ApiSymbol {
  const links: Vocabulary['links'] = {
    ...vocabulary.links,
    resolve(link, from) {
      const url = link.url.startsWith('#') ? symbolAddress(symbol.id) + link.url : link.url;
      return vocabulary.links.resolve({ ...link, url }, from);
    },
  };
  const own = { ...vocabulary, links };
  const resolve = (text: Markdown): Markdown =>
    resolveText(text, symbol.place.file, own, (offset, fault) =>
      problems.push({
        ...fault,
        ...placeNear(root, symbol.place, text.slice(offset)),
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
