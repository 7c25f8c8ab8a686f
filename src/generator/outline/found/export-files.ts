// Markdown that is about one export: it lies beside the export's source, or is named after it.
import { join, posix } from 'node:path';
import { groupBy } from '../../group-by.js';
import type { ApiSymbol } from '../../model.js';
import { listFolder } from '../../project/list-files.js';
import { isOwnPath, manifestNames, stem } from '../../project/paths.js';
import { inspect, type ListedFile, listMarkdown } from '../files/list-markdown.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { isType } from '../groups/layout.js';
import { isIndex } from '../manual/arrange.js';
import { lastName, lettersOf } from '../slugs.js';

/** What a file is called: an index goes by its folder. */
function subjectOf(file: string): string {
  const { name, dir } = posix.parse(file);
  return isIndex(name) ? posix.basename(dir) : name;
}

const spelledAlike = (symbols: ApiSymbol[]): Map<string, ApiSymbol[]> =>
  groupBy(symbols, ({ name }) => [lettersOf(lastName(name))]);

/** The Markdown files in the folders of the sources that may be about an export declared there. */
export function listBesideSources(root: string, symbols: ApiSymbol[]): ListedFile[] {
  const folders = groupBy(symbols, ({ place: { file } }) =>
    isOwnPath(file) ? [posix.dirname(file)] : [],
  );
  return [...folders].flatMap(([folder, declared]) => {
    const names = spelledAlike(declared);
    const stems = new Set(declared.map(({ place }) => stem(place.file)));
    const children = listFolder(join(root, folder)).map(({ name }) => name);
    // The README beside a manifest is about the package.
    const isPackage = children.some((name) => manifestNames.includes(name));
    return children
      .filter((name) => /\.(mdx?|markdown)$/i.test(name) && !name.startsWith('.'))
      .filter((name) => !(isPackage && isIndex(posix.parse(name).name)))
      .filter((name) => {
        const own = posix.parse(name).name;
        return isIndex(own) || stems.has(posix.join(folder, own)) || names.has(lettersOf(own));
      })
      .map((name) => join(root, folder, name))
      .filter((path) => inspect(path) === 'file')
      .flatMap((path) => listMarkdown(path));
  });
}

/** The name in a title such as `chunk`, `chunk(list)`, `<Link>` or `chunk (compatible)`. */
function titledName({ fields, headings: [first] }: MarkdownFile): string | undefined {
  const given = fields.find(({ key }) => key === 'title')?.value;
  const title = typeof given === 'string' ? given : first?.depth === 1 ? first.text : undefined;
  return title?.replace(/^[`<]+|(?: ?[(<].*| ?\/?>|`)+$/g, '').trim();
}

function isAbout(source: MarkdownFile, { name, place }: ApiSymbol): boolean {
  const [subject, title] = [subjectOf(source.file), titledName(source)];
  const own = lastName(name);
  if (posix.dirname(source.file) === posix.dirname(place.file)) {
    // The README of a folder may be about all that is in it.
    const isOwnFile = !isIndex(posix.parse(source.file).name) || title === undefined;
    return isOwnFile || lettersOf(title ?? '').includes(lettersOf(own));
  }
  if (title === undefined) return subject === own;
  if (title !== own && title !== name) return false;
  // Any chapter may have a title such as "Scheduler", so that alone proves nothing.
  const isPlainWord = /^\p{Lu}\p{Ll}+$/u.test(title);
  return !isPlainWord || subject === own || /(^|\/)(apis?|references?)\//i.test(source.file);
}

/** Of the exports `declared` in a file's folder: the one in its title, or the only value of its source. */
function besideSource(source: MarkdownFile, declared: ApiSymbol[] = []): ApiSymbol | undefined {
  const title = titledName(source);
  const own = source.file.replace(/\.\w+$/, '');
  const values = declared.filter((symbol) => !isType(symbol) && stem(symbol.place.file) === own);
  return (
    declared.find(({ name }) => name === title) ?? (values.length === 1 ? values[0] : undefined)
  );
}

/** How well the folders of a page agree with those of a source. */
function nearness({ file }: MarkdownFile, { place }: ApiSymbol): number {
  const wordsOf = (path: string): string[] => path.toLowerCase().split('/');
  const page = new Set(wordsOf(file.replace(/\.\w+$/, '')));
  return wordsOf(posix.dirname(place.file)).reduce((sum, own) => sum + (page.has(own) ? 1 : -1), 0);
}

/** Of two pages that agree as well, the one with fewer folders of its own is closer. */
const closeness = (source: MarkdownFile, symbol: ApiSymbol): number =>
  nearness(source, symbol) * 100 - source.file.split('/').length;

/** The export that each of `files` is about, if any. An export takes the nearest file, and no other. */
export function pairWithExports(
  files: MarkdownFile[],
  symbols: ApiSymbol[],
): Map<MarkdownFile, ApiSymbol> {
  const names = spelledAlike(symbols.filter(({ kind }) => kind !== 'namespace'));
  const byFolder = groupBy(symbols, ({ place }) => [posix.dirname(place.file)]);
  const pairs = new Map<ApiSymbol, MarkdownFile>();
  for (const source of files) {
    const subject = subjectOf(source.file);
    const isSpelled = ({ name }: ApiSymbol): number => +(name === (titledName(source) ?? subject));
    const [symbol = besideSource(source, byFolder.get(posix.dirname(source.file)))] = (
      names.get(lettersOf(subject)) ?? []
    )
      .filter((each) => isAbout(source, each))
      .sort(
        (a, b) =>
          nearness(source, b) - nearness(source, a) ||
          isSpelled(b) - isSpelled(a) ||
          +isType(a) - +isType(b),
      );
    if (!symbol) continue;
    const rival = pairs.get(symbol);
    if (!rival || closeness(source, symbol) > closeness(rival, symbol)) pairs.set(symbol, source);
  }
  return new Map(Array.from(pairs, ([symbol, source]) => [source, symbol]));
}
