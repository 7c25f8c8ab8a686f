// Chromium, and sites served to it on loopback. All of it is closed when the test file ends.
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import { chromiumPath } from './chromium.js';
import { ownBase, ownSite } from './own-site.js';

export { chromiumPath, ownSite };

export const phone = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

const types: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.svg': 'image/svg+xml',
};

const servers: Server[] = [];
let browser: Promise<Browser> | undefined;

afterAll(async () => {
  await (await browser)?.close();
  for (const server of servers) server.close().closeAllConnections();
});

/** Serves a site under `base` as a static host does, and gives the URL of its root. */
export async function serve(folder: string, base = ownBase): Promise<string> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const name = decodeURIComponent(pathname.slice(base.length - 1)).replace(/\/$/, '/index.html');
    const path = join(folder, name);
    const found =
      pathname.startsWith(base) &&
      path.startsWith(folder) &&
      statSync(path, { throwIfNoEntry: false })?.isFile();
    const file = found ? path : join(folder, '404.html');
    response.writeHead(found ? 200 : 404, {
      'content-type': types[extname(file)] ?? 'application/octet-stream',
    });
    response.end(existsSync(file) ? readFileSync(file) : '');
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
}

/** The URL of the root of this repository's own site. */
export async function serveOwnSite(): Promise<string> {
  return serve(await ownSite());
}

export interface Visit {
  page: Page;
  /** Uncaught errors, console errors and alerts, so far. */
  errors: string[];
  /** The URL of every request so far. */
  requests: string[];
}

/** Opens `url` in a fresh profile, which is closed when the test ends. Call it within a test. */
export async function visit(url: string, options: BrowserContextOptions = {}): Promise<Visit> {
  browser ??= chromium.launch({
    executablePath: chromiumPath(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  const context = await (await browser).newContext({
    viewport: { width: 1360, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  // Closing a context can wait for ever on a page that reloads itself. Closing the browser cannot,
  // since that ends in a kill, so a context that is slow to close is left to it.
  onTestFinished(() => Promise.race([context.close(), setTimeout(5000)]));
  const page = await context.newPage();
  const [errors, requests]: [string[], string[]] = [[], []];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('dialog', (dialog) => {
    errors.push(`${dialog.type()}: ${dialog.message()}`);
    void dialog.accept();
  });
  await page.goto(url);
  return { page, errors, requests };
}

/** What axe finds wrong with the page as it stands, a line for each element. */
export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'], iframes: false })",
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

/** By how many pixels the page is wider than its window. */
export async function sidewaysScroll(page: Page): Promise<number> {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  return Math.max(0, width - (page.viewportSize()?.width ?? 0));
}

/** Waits for a value to come true. The bound only catches a hang. */
export const eventually = <T>(read: () => T | Promise<T>) => expect.poll(read, { timeout: 30_000 });
