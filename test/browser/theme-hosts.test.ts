// One built site, on hosts that differ from a plain file server.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createProject } from '../project.js';
import { axeViolations, eventually, serve, visit } from './harness.js';

const source = `
/**
 * Doubles a number, by $2x$.
 *
 * > [!TIP]
 * > Mind the periwinkle.
 * @example
 * double(2) // => 4
 */
export const double = (x: number) => x * 2;
/**
 * Flows.
 *
 * \`\`\`mermaid
 * graph LR
 *   Spring --> Sea
 * \`\`\`
 *
 * \`\`\`mermaid
 * no diagram at all
 * \`\`\`
 */
export function flow() {}
`;

const base = '/docs/lib/';
let plain: string;

beforeAll(async () => {
  const project = createProject({ 'src/index.ts': source });
  expect(await project.run(['build', '--out', 'site', '--base', base])).toMatchObject({
    status: 0,
  });
  plain = await serve(project.path('site'), base);
});

/** The URL of the site's root, on a host that stands in front of the plain one. */
async function host({ policy, stripsSlash }: { policy?: string; stripsSlash?: boolean }) {
  const server = createServer(async ({ url = '/' }, response) => {
    if (stripsSlash && url.endsWith('/')) {
      return response.writeHead(308, { location: url.slice(0, -1) }).end();
    }
    const answer = await fetch(new URL(/\/$|\.\w+(\?.*)?$/.test(url) ? url : `${url}/`, plain));
    response.setHeader('content-type', answer.headers.get('content-type') ?? '');
    if (policy) response.setHeader('content-security-policy', policy);
    response.writeHead(answer.status).end(Buffer.from(await answer.arrayBuffer()));
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
}

const background = (page: Page) =>
  page.locator('body').evaluate((body) => getComputedStyle(body).backgroundColor);

async function search(page: Page, query: string, hit: string) {
  await page.keyboard.type(`/${query}`);
  await page.getByRole('option', { name: hit }).waitFor();
  await page.keyboard.press('Escape');
}

async function runExample(page: Page) {
  await page.getByRole('button', { name: 'Edit' }).click();
  await page.getByRole('textbox', { name: 'Code' }).fill('double(21)');
  await page.getByRole('button', { name: 'Run' }).click();
  await page.getByText('42', { exact: true }).waitFor();
}

test.each(["default-src 'self'", undefined])(
  'a host strips the trailing slash, with the policy %s',
  async (policy) => {
    const root = await host({ stripsSlash: true, policy });
    const { page } = await visit(root);
    for (const link of ['Reference', 'double']) {
      expect(await background(page)).toBe('rgb(254, 253, 251)');
      await page.getByRole('link', { name: link, exact: true }).first().click();
    }
    await page.getByRole('heading', { name: 'double' }).waitFor();
    await page.waitForLoadState('load');
    expect(await background(page)).toBe('rgb(254, 253, 251)');
    await search(page, 'flow', 'flow');
    if (!policy) await runExample(page);
  },
);

describe('under a content security policy', () => {
  test("'self' is enough for pages, the sidebar, the theme and search by name", async () => {
    const root = await host({ policy: "default-src 'self'" });
    const { page, errors } = await visit(`${root}api/double/`);
    await page.getByRole('button', { name: /light and dark/ }).click();
    await page.getByRole('searchbox').fill('flo');
    await page.getByRole('link', { name: 'flow' }).waitFor();
    await page.goto(root, { waitUntil: 'networkidle' });
    expect(await background(page)).toBe('rgb(23, 22, 28)');
    expect(errors).toEqual([]);
    await search(page, 'flow', 'flow');
  });

  test('the full text needs WebAssembly', async () => {
    const root = await host({ policy: "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" });
    const { page, errors } = await visit(root);
    await search(page, 'periwinkle', 'double');
    expect(errors).toEqual([]);
  });

  test('live examples need a few sources more', async () => {
    const policy =
      "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self' 'unsafe-inline'; worker-src 'self' blob:";
    const { page, errors } = await visit(`${await host({ policy })}api/double/`);
    await runExample(page);
    expect(errors).toEqual([]);
  });
});

describe('diagrams', () => {
  const fill = (page: Page) =>
    page
      .locator('.sd-diagram .node rect')
      .first()
      .evaluate((box) => getComputedStyle(box).fill);

  test.each(["default-src 'self'", undefined])(
    "are drawn in the reader's theme from the site's own files, with the policy %s",
    async (policy) => {
      const root = await host({ policy });
      const { page, requests } = await visit(`${root}api/flow/`);
      await eventually(() => fill(page)).toBe('rgb(236, 236, 255)');
      await page.getByRole('button', { name: /light and dark/ }).click();
      await eventually(() => fill(page)).toBe('rgb(31, 32, 32)');
      expect(await page.locator('.sd-diagram pre').allTextContents()).toEqual([
        'no diagram at all',
      ]);
      expect(requests.filter((url) => !url.startsWith(root))).toEqual([]);
    },
  );

  test('cost other pages nothing', async () => {
    const { page, requests } = await visit(`${plain}api/double/`);
    await page.waitForLoadState('networkidle');
    expect(requests.filter((url) => /mermaid|diagrams/.test(url))).toEqual([]);
    expect(await axeViolations(page)).toEqual([]);
  });
});
