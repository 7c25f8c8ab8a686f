// The source file that each export of a bundle came from.
import { SourceMap } from 'node:module';
import { dirname, isAbsolute, join, posix } from 'node:path';
import type { Library } from '../../extract/library.js';
import { indexAt, lineStarts } from '../../markdown/edits.js';
import type { ApiSymbol } from '../../model.js';
import { readTextOrNothing } from '../../project/decode.js';
import { codeBeside, isDeclarationFile, packagePath } from '../../project/paths.js';

interface Bundle {
  /** The source of a line, counted from 1. */
  atLine(line: number): string | undefined;
  /** The source of the declaration that is exported under a name. */
  ofName(name: string): string | undefined;
  /** The other files of the bundle that a name may come from, with its name there. */
  leads(name: string): { file: string; name: string }[];
}

/** As esbuild, Rolldown and webpack head the code of each file. */
const fileComment =
  /^(?:\/\/ ?(?:#region )?|;\/\/ (?:CONCATENATED MODULE: )?)((?:[\w@.~-]+\/)+[\w.-]+\.[cm]?[jt]sx?)$/gm;
const declaration = /\b(?:function\*?|class|const|let|var)\s+([\w$]+)|,\s*([\w$]+)=(?!=)/dg;
/** Tried at the starts of words only, since an inline source map is one very long word. */
const renamed =
  /(?<![\w$])(?:([\w$]+) as ([\w$]+)|([\w$]+): ?\(\) ?=> ?([\w$]+))|exports\.([\w$]+) ?= ?([\w$]+)[;,]/g;

const imported = /\b(?:import|export) ?(?:\{([^{}]*)\}|\*) ?from ?['"](\.[^'"]+)/g;

export function bundledSources(
  root: string,
  { entries }: Library,
): (symbol: ApiSymbol) => string | undefined {
  const bundles = new Map<string, Bundle>();
  const open = (file: string): Bundle => {
    const bundle = bundles.get(file) ?? readBundle(file);
    bundles.set(file, bundle);
    return bundle;
  };
  const trace = (file: string, name: string, seen = new Set<string>()): string | undefined => {
    if (seen.has(file)) return undefined;
    const bundle = open(file);
    const leads = bundle.leads(name);
    let source = bundle.ofName(name);
    for (const lead of leads) source ??= trace(lead.file, lead.name, seen.add(file));
    return source;
  };
  return ({ name, place, entries: [specifier] }) => {
    const file = join(root, place.file);
    const code = [
      codeBeside(file),
      entries.find((entry) => entry.specifier === specifier)?.runtimeFile,
    ];
    const source =
      open(file).atLine(place.line) ??
      (isDeclarationFile(file)
        ? code.map((path) => path && trace(path, name)).find(Boolean)
        : undefined);
    const path =
      source &&
      (isAbsolute(source)
        ? packagePath(root, source)
        : posix.normalize(source.replace(/^\w+:\/\/[^/]*\//, '')));
    return path && !path.includes('node_modules/') ? path : undefined;
  };
}

function readBundle(file: string): Bundle {
  const text = readTextOrNothing(file);
  const map = readMap(file, text);
  const comments = Array.from(text.matchAll(fileComment), ({ index, 1: source }) => ({
    start: index,
    source,
  }));
  const lines = lineStarts(text);
  const at = (offset: number): string | undefined => {
    const line = indexAt(lines, offset);
    const entry = map?.findEntry(line, offset - (lines[line]?.start ?? 0));
    const mapped = entry && 'originalSource' in entry && entry.generatedLine === line;
    if (!mapped)
      return comments.length > 1 ? comments[indexAt(comments, offset)]?.source : undefined;
    // Each file of the bundle names its sources from where it lies.
    const { originalSource: source } = entry;
    return source.startsWith('.') ? join(dirname(file), source) : source;
  };
  const declared = new Map<string, number>();
  for (const { indices, 1: name, 2: listed } of text.matchAll(declaration)) {
    const [offset = 0] = indices?.[1] ?? indices?.[2] ?? [];
    const isOutermost = /^\S/.test(text.charAt(lines[indexAt(lines, offset)]?.start ?? 0));
    if (isOutermost && !declared.has(name ?? listed ?? ''))
      declared.set(name ?? listed ?? '', offset);
  }
  const locals = new Map(
    Array.from(text.matchAll(renamed), (match) => [
      match[2] ?? match[3] ?? match[5],
      match[1] ?? match[4] ?? match[6],
    ]),
  );
  const imports = Array.from(text.matchAll(imported), ([, list, path = '']) => ({
    file: join(dirname(file), path),
    names: list?.split(',').map((item) => item.trim().split(' as ')),
  }));
  return {
    leads: (name) =>
      imports.flatMap(({ file: from, names }) => {
        const own = names
          ? names.find((pair) => [name, locals.get(name)].includes(pair.at(-1)))?.[0]
          : name;
        return own ? [{ file: from, name: own }] : [];
      }),
    atLine: (line) => at((lines[line]?.start ?? text.length + 1) - 1),
    ofName(name) {
      const offset = declared.get(locals.get(name) ?? name);
      return offset === undefined ? undefined : at(offset);
    },
  };
}

function readMap(file: string, text: string): SourceMap | undefined {
  const url = /^\/\/# sourceMappingURL=(\S+)\s*$/m.exec(text)?.[1];
  const inline = url && /^data:[^,]*base64,(.*)/.exec(url)?.[1];
  const json = inline
    ? Buffer.from(inline, 'base64').toString()
    : readTextOrNothing(url ? join(dirname(file), url) : `${file}.map`);
  try {
    return new SourceMap(JSON.parse(json));
  } catch {
    return undefined;
  }
}
