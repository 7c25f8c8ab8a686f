// What a front-end library expects of its bundler: style sheets, images and other files that are no code.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { OnLoadResult, Plugin } from 'esbuild';
import { lookup } from 'mrmime';
import { packagePath } from '../../../project/paths.js';
import type { StandIns } from './stand-ins.js';

/** A path that does not end as code or JSON does. esbuild's patterns cannot say "not". */
const NOT_CODE = /(?:[^nsx]|[^o]n|[^jt]s|[^s]x)$/;
const ASSET = /^(?:image|font|audio|video)\/|\/(?:pdf|wasm)$/;
const OTHER_STYLES = /\.(?:s[ac]ss|less|styl(?:us)?|p(?:ost)?css)$/;
/** A preview can load nothing, so assets are part of the bundle, unless they are larger than this. */
const MAX_EMBEDDED_BYTES = 256 * 1024;

/** Each class goes by its own name, so that a style sheet never keeps an example from running. */
const PLAIN_CLASSES = 'export default new Proxy({}, { get: (own, name) => own[name] ?? name })';

export function loadAsVite(root: string, standIns: StandIns): Plugin {
  function asset(path: string): OnLoadResult {
    const contents = readFileSync(path);
    return contents.length > MAX_EMBEDDED_BYTES
      ? { contents: `/${packagePath(root, path)}`, loader: 'text' }
      : { contents, loader: 'dataurl' };
  }
  return {
    name: 'as-vite',
    setup(build) {
      const showsStyles = build.initialOptions.platform === 'browser';
      build.onLoad({ filter: NOT_CODE, namespace: 'file' }, ({ path, suffix, with: { type } }) => {
        const extension = extname(path);
        if (suffix === '?raw' || (suffix === '?inline' && extension === '.css')) {
          return { contents: readFileSync(path), loader: 'text' };
        }
        const isAsset = /^(?:|\?url|\?inline)$/.test(suffix) && ASSET.test(lookup(path) ?? '');
        if (isAsset || suffix === '?url') return asset(path);
        if (type || extension === '' || extension === '.txt') return undefined;
        if (extension === '.css') {
          return showsStyles || path.endsWith('.module.css')
            ? undefined
            : { contents: '', loader: 'empty' };
        }
        const contents = standIns.forUncompiled(path);
        return { contents: OTHER_STYLES.test(path) ? PLAIN_CLASSES : contents, loader: 'js' };
      });
    },
  };
}
