import type { Manifest } from '../manifest.js';
import { inNode, lookUp, readExportMap, type Targets } from './export-map.js';
import { type Layout, layoutOf, locate, locateMain, type ModuleFiles } from './locate.js';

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
      return locate(layout, targets ?? { types: [], code: [subPath] });
    },
  };
}
