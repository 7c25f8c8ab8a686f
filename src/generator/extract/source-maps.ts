// Leads from a place in generated code back to where its author wrote it.
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { SourceFile } from 'typescript/ast';
import { decoded } from '../addresses.js';
import { readTextOrNothing } from '../project/decode.js';
import { isFile } from '../project/paths.js';
import { lineAt } from './comments/find-comments.js';

export interface SourceMaps {
  /** The absolute path and the line that an offset was generated from, if the file has a map. */
  originOf(file: SourceFile, offset: number): { path: string; line: number } | undefined;
  filesRead(): string[];
}

const MAP_COMMENT = /^\/\/# sourceMappingURL=(?:data:[^,\s]*base64,(\S+)|(\S+))\s*$/m;

export function createSourceMaps(): SourceMaps {
  const maps = new Map<SourceFile, TraceMap | undefined>();
  const read: string[] = [];

  function load({ fileName, text }: SourceFile): TraceMap | undefined {
    const [, inline, name] = MAP_COMMENT.exec(text) ?? [];
    const path = name ? resolve(dirname(fileName), decoded(name)) : fileName;
    if (!inline && !(name && isFile(path))) return undefined;
    read.push(path);
    try {
      const json = inline ? Buffer.from(inline, 'base64').toString() : readTextOrNothing(path);
      return new TraceMap(json, pathToFileURL(path).href);
    } catch {
      // A broken map costs only the links that it would have given.
      return undefined;
    }
  }

  function originOf(file: SourceFile, offset: number): ReturnType<SourceMaps['originOf']> {
    if (!maps.has(file)) maps.set(file, load(file));
    const map = maps.get(file);
    if (!map) return undefined;
    const column = offset - (file.text.lastIndexOf('\n', offset - 1) + 1);
    const position = { line: lineAt(file, offset), column: Math.max(column, 0) };
    try {
      const { source, line } = [position, { ...position, bias: LEAST_UPPER_BOUND } as const]
        .map((each) => originalPositionFor(map, each))
        .reduceRight((other, found) => (found.source ? found : other));
      return source && line ? { path: fileURLToPath(source), line } : undefined;
    } catch {
      // Its mappings are broken, or its sources are no files, as with `webpack://`.
      return undefined;
    }
  }

  return { originOf, filesRead: () => read };
}
