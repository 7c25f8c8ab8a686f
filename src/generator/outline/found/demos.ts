// A demo file beside the source of an export is an example of it.
import { join, posix } from 'node:path';
import { applyEdits, type Edit, namesOf, parseExample } from '../../examples/read/index.js';
import type { Library } from '../../extract/library.js';
import type { ApiSymbol, ExampleSource } from '../../model.js';
import { readTextOrNothing } from '../../project/decode.js';
import type { Project } from '../../project/index.js';
import { listFolder } from '../../project/list-files.js';
import { isJavaScript, isOwnPath } from '../../project/paths.js';
import { isType } from '../groups/layout.js';
import { type FindImport, importFinder, importStatements } from '../public-imports.js';
import { lastName, lettersOf } from '../slugs.js';

/** As in `useThing.demo.tsx`. With no name of its own, it goes by its folder's. */
const DEMO = /^(?:(.+)\.)?(?:demo|example)\.[cm]?[jt]sx?$/;

export function withDemos(library: Library, project: Project): Library {
  const values = library.symbols.filter((each) => !isType(each) && isOwnPath(each.place.file));
  const demos = [...Map.groupBy(values, ({ place }) => posix.dirname(place.file))].flatMap(
    ([folder, declared]) =>
      listFolder(join(project.root, folder)).flatMap(({ name }) => {
        const [isDemo, subject = posix.basename(folder)] = DEMO.exec(name) ?? [];
        const symbol = isDemo && declared.find((each) => isNamed(each, subject));
        return symbol ? { symbol, file: posix.join(folder, name) } : [];
      }),
  );
  if (demos.length === 0) return library;

  const findImport = importFinder(project, library);
  const examples = demos.map(({ symbol, file }, at): ExampleSource => {
    const earlier = demos.slice(0, at).filter((each) => each.symbol === symbol).length;
    const id = `${symbol.id}-demo${earlier > 0 ? `-${earlier + 1}` : ''}`;
    const code = asUsersImport(readTextOrNothing(join(project.root, file)), file, findImport);
    const language = isJavaScript(file) ? 'js' : 'ts';
    const [entry = library.name] = symbol.entries;
    const manner = { origin: 'found', mode: 'eval', implicit: true } as const;
    return {
      id,
      file,
      line: 1,
      code,
      language,
      setup: [],
      program: id,
      entry,
      symbol: symbol.name,
      ...manner,
    };
  });
  const symbols = library.symbols.map((symbol) => {
    const [first, ...others] = symbol.declarations;
    const blocks = examples.flatMap(({ id }, at) =>
      demos[at]?.symbol === symbol ? ({ kind: 'example', id } as const) : [],
    );
    if (!first || blocks.length === 0) return symbol;
    return {
      ...symbol,
      declarations: [{ ...first, examples: [...first.examples, ...blocks] }, ...others],
    };
  });
  return { ...library, symbols, examples: [...library.examples, ...examples] };
}

const isNamed = ({ name }: ApiSymbol, subject: string): boolean =>
  lettersOf(lastName(name)) === lettersOf(subject);

/** Each import from the sources becomes one from the package. The lines stay where they are. */
function asUsersImport(code: string, file: string, findImport: FindImport): string {
  const edits = parseExample(code).pieces.flatMap(({ node, start, end }): Edit[] => {
    const { imports, modules } = namesOf(node);
    const [{ specifier = '' } = {}] = modules;
    const found = imports.flatMap(({ exported, local }) => {
      const own = findImport({ specifier, exported }, file);
      return typeof own === 'string' || own.name?.includes('.') ? [] : { ...own, local };
    });
    if (found.length < imports.length || found.every((each) => each.specifier === specifier))
      return [];
    const written = code.slice(start, end);
    const keyword = /^import type\b/.exec(written)?.[0] ?? 'import';
    const statements = importStatements(found, /['"]/.exec(written)?.[0]).join('; ');
    const ending = (written.endsWith(';') ? ';' : '') + written.replace(/[^\n]/g, '');
    return [{ start, end, text: statements.replace(/\bimport\b/g, keyword) + ending }];
  });
  return applyEdits(code, edits).trimEnd();
}
