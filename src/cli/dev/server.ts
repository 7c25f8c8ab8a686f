import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { lookup } from 'mrmime';
import { UsageError } from '../../generator/problem.js';
import { EMPTY_PAGE, EVENTS_PATH, type Report, withOverlay } from './overlay.js';

const HOST = '127.0.0.1';
const FIRST_PORT = 4321;
const PORTS_TRIED = 20;

/** Any other name may be a web site's, pointed at this machine in order to read the preview. */
const LOOPBACK_NAME = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i;

/** A site in memory. */
export interface Preview {
  base: string;
  /** The file at a path such as `api/chunk/index.html`. */
  file(path: string): Promise<string | Uint8Array | undefined>;
}

export interface DevServer {
  /** Of the site's home page. */
  address(): string;
  /** Serve this from now on, and reload every open page. With no preview, the last one stays. */
  publish(report: Report | undefined, preview?: Preview): void;
}

/** What is served between two builds. */
interface Edition {
  version: string;
  preview?: Preview;
  report?: Report;
}

/** Listen on loopback: at `port`, or else at the first free one. Requests wait for a first build. */
export async function startServer(port?: number): Promise<DevServer> {
  const listeners = new Set<ServerResponse>();
  let edition: Edition | undefined;

  const server = createServer(async (request, response) => {
    if (!LOOPBACK_NAME.test(request.headers.host ?? '')) {
      return send(response, 403, 'txt', `This preview answers only as ${HOST} or localhost.`);
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return send(
        response.setHeader('allow', 'GET, HEAD'),
        405,
        'txt',
        'This preview is read-only.',
      );
    }
    while (!edition) await once(server, 'published');
    if (request.url !== EVENTS_PATH) {
      return serve(edition, request, response).catch((error) =>
        send(response, error instanceof URIError ? 400 : 500, 'txt', String(error)),
      );
    }
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    response.write(`retry: 500\ndata: ${edition.version}\n\n`);
    listeners.add(response.on('close', () => listeners.delete(response)));
  }).setMaxListeners(0);
  await listen(server, port);

  return {
    address: () =>
      `http://${HOST}:${(server.address() as AddressInfo).port}${edition?.preview?.base ?? '/'}`,
    publish(report, preview = edition?.preview) {
      edition = { version: randomUUID(), preview, report };
      server.emit('published');
      for (const listener of listeners) listener.write(`data: ${edition.version}\n\n`);
    },
  };
}

async function listen(server: Server, wanted?: number): Promise<void> {
  const first = wanted ?? FIRST_PORT;
  const last = wanted ?? FIRST_PORT + PORTS_TRIED - 1;
  for (let port = first; ; port++) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return;
    } catch (cause) {
      const { code, message } = cause as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE' && port < last) continue;
      throw new UsageError(
        code === 'EADDRINUSE'
          ? `Port ${port} is already in use.`
          : `Port ${port} cannot be opened: ${message}`,
        'Choose another with --port, or let the system choose with --port 0.',
        { cause },
      );
    }
  }
}

/** Answer as a static host would. */
async function serve(
  { version, preview, report }: Edition,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const sendPage = (status: number, page: string | Uint8Array): void =>
    send(response, status, 'html', withOverlay(Buffer.from(page).toString(), version, report));
  if (!preview) return sendPage(500, EMPTY_PAGE);

  const { pathname, search } = new URL(`http://${HOST}${request.url}`);
  const redirect = (path: string): void =>
    send(response.setHeader('location', path + search), 302, 'txt', '');
  const { base } = preview;
  if (pathname.startsWith(base)) {
    const path =
      decodeURIComponent(pathname.slice(base.length)) +
      (pathname.endsWith('/') ? 'index.html' : '');
    const file = await preview.file(path);
    if (file !== undefined)
      return path.endsWith('.html') ? sendPage(200, file) : send(response, 200, path, file);
    if (await preview.file(`${path}/index.html`)) return redirect(`${pathname}/`);
  } else if (pathname === '/' || `${pathname}/` === base) {
    return redirect(base);
  }
  sendPage(404, (await preview.file('404.html')) ?? EMPTY_PAGE);
}

/** `name` is a file name or an extension. */
function send(
  response: ServerResponse,
  status: number,
  name: string,
  body: string | Uint8Array,
): void {
  const type = lookup(name) ?? 'application/octet-stream';
  response
    .writeHead(status, {
      'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
      'cache-control': 'no-store',
    })
    .end(body);
}
