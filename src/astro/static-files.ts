// The files that Astro does not make: scripts, styles and images, and pages in shortdoc's own layout.
import { mkdirSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import { lookup } from 'mrmime';
import { fileOf } from '../generator/addresses.js';
import { renderAll, renderFile } from '../generator/output/files.js';
import type { EmbeddedSite } from './embed.js';

export const serveFiles =
  ({ files, root }: EmbeddedSite, folder: string) =>
  (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void => {
    // Astro may have taken its base off the address already.
    const [path = ''] = (request.url ?? '').split('?');
    const prefix = [root, `/${folder}/`].find((each) => path.startsWith(each));
    const name = prefix && fileOf(path.slice(prefix.length - 1));
    Promise.resolve(name ? renderFile(files, name) : undefined).then((content) => {
      if (!name || content === undefined) return next();
      response.setHeader('content-type', lookup(name) ?? 'application/octet-stream');
      response.end(content);
    }, next);
  };

export async function copyFiles({ files }: EmbeddedSite, folder: string): Promise<void> {
  for (const [path, content] of await renderAll(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
