import { join } from 'node:path';
import { textsOf } from '../json-file.js';
import type { Manifest } from '../manifest.js';
import { isInstalled, isJavaScript, stem } from '../paths.js';
import { inNode, lookUp, readExportMap, type Targets } from './export-map.js';
import {
  complete,
  filesOf,
  firstOf,
  isBuilt,
  isSourceOf,
  type Layout,
  layoutOf,
  locate,
  type ModuleFiles,
} from './locate.js';

/** What a package offers to those who import it. */
export interface Published {
  layout: Layout;
  /** Empty if the manifest has no `exports`. */
  map: Map<string, Targets>;
  /** The files behind `.` or `./fp`. With no `exports`, any module is a sub-path. */
  filesAt(subPath: string): ModuleFiles | undefined;
}

export function publishedBy(folder: string, manifest: Manifest, platform = inNode): Published {
  const layout = layoutOf(folder);
  const map = readExportMap(manifest.exports, { platform, custom: layout.customConditions });
  return {
    layout,
    map,
    filesAt(subPath) {
      const targets = lookUp(map, subPath);
      if (map.size > 0 && !targets) return undefined;
      if (subPath === '.') return locateMain(layout, manifest, targets);
      const found = locate(layout, targets ?? { types: [], code: [subPath] });
      const isModule = targets?.code.some(isJavaScript);
      const name = stem(subPath);
      const usual = [`src/${name}`, `source/${name}`, `${name}/src/index`];
      return isModule ? orUsualSource(layout, found, usual) : found;
    },
  };
}

/** The files of a package's main entry point, given what `exports` says of it. */
export function locateMain(
  layout: Layout,
  { source, types, module, main }: Manifest,
  exported: Targets | undefined,
): ModuleFiles | undefined {
  const found = locate(layout, {
    types: [...(exported?.types ?? []), ...textsOf(types)],
    code: [...(exported?.code ?? []), ...textsOf([module, main, source])],
  });
  const usual = [
    'src/index',
    'source/index',
    'index',
    'lib/index',
    'src/main',
    'mod',
    'index.d.ts',
  ];
  return orUsualSource(layout, found, found?.runtimeFile ? usual.slice(0, 2) : usual);
}

/** A bundle is often named after its package, and its source after its sub-path. */
function orUsualSource(
  layout: Layout,
  found: ModuleFiles | undefined,
  usual: string[],
): ModuleFiles | undefined {
  const compiled = found?.runtimeFile;
  if (compiled && (isInstalled(layout.root) || !isBuilt(layout, compiled))) return found;
  const source = firstOf(usual, (path) => complete(join(layout.root, path)));
  if (!source || (compiled && !isSourceOf(layout, source, compiled))) return found;
  const hasBetterTypes =
    found &&
    found.typesFile !== compiled &&
    (isJavaScript(source) || !isBuilt(layout, found.typesFile));
  return { ...filesOf(source), ...(hasBetterTypes && { typesFile: found.typesFile }) };
}
