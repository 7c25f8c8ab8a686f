import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { visit } from '../harness.js';
import { demoFiles, expectSameAsBuilt, press, retype, run, serveBuilt } from './demo.js';

// It would grant any request, so only the sandbox can be what stops one.
const heard: string[] = [];
const server = createServer((request, response) => {
  heard.push(request.url ?? '');
  response.writeHead(200, {
    'access-control-allow-origin': '*',
    'content-type': 'text/javascript',
  });
  response.end();
});
let [tour, host] = ['', ''];

beforeAll(async () => {
  tour = `${await serveBuilt(demoFiles)}groups/tour/`;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => server.close().closeAllConnections());

/** Each resolves if it gets through. */
const attempts = () => ({
  fetch: `fetch('http://${host}/fetch')`,
  importScripts: `importScripts('http://${host}/script')`,
  import: `eval("import('http://${host}/module')")`,
  XMLHttpRequest: `{ const r = new XMLHttpRequest(); r.open('GET', 'http://${host}/xhr', false); r.send(); }`,
  WebSocket: `new Promise((ok, no) => Object.assign(new WebSocket('ws://${host}/socket'), { onopen: ok, onerror: no }))`,
  indexedDB: "indexedDB.open('site')",
  caches: "caches.open('site')",
});

const tryAll = () =>
  `Promise.all([${Object.entries(attempts()).map(
    ([name, code]) => `(async () => ${code})().then(() => '${name}', () => [])`,
  )}]).then((names) => names.flat().join())`;

/** A worker made by the worker has all the globals that examples lack, and the same limits. */
const inNestedWorker = (code: string) => `await new Promise((resolve) => {
  const source = ${JSON.stringify(`${code}.then(postMessage)`)};
  new Worker(URL.createObjectURL(new Blob([source]))).addEventListener('message', (event) => resolve(event.data));
})`;

test('code can reach neither the network nor storage, though the page itself can', async () => {
  const { page } = await visit(tour);
  const example = page.locator('.sd-example').first();
  await press(example, 'Edit');
  for (const code of [`await eval(${JSON.stringify(tryAll())})`, inNestedWorker(tryAll())]) {
    await retype(example, code);
    expect(await run(example)).toEqual(["''"]);
  }
  await retype(example, inNestedWorker('Promise.resolve([origin, typeof fetch])'));
  expect(await run(example)).toEqual(["[ 'null', 'function' ]"]);
  expect(heard).toEqual([]);

  const unconfined = await page.evaluate(`(async () => ${inNestedWorker(tryAll())})()`);
  expect(unconfined).toBe('fetch,importScripts,import,XMLHttpRequest,indexedDB,caches');
  expect(heard).toContain('/socket');
});

const WORLDLY = [
  "dayOf('2020-01-02') // => 3\ndayOf('2020-01-04') // => 4\ndayOf() // => 15",
  'Math.random() < 0.999 // => true\ncrypto.randomUUID().length // => 36\nMath.random()',
  'new Date(2014, 8, 1) // => Mon Sep 01 2014 00:00:00\nnew Date(0).getHours() // => 0',
  "(1234.5).toLocaleString() // => '1.234,5'\n(1234.5).toLocaleString() // => '1,234.5'",
  `const late = new Promise((done) => setTimeout(done, 20_000, 'late'));
   const work = new Blob(['done']).text();
   await Promise.race([work, late]) // => 'done'`,
  'const log = [];\nPromise.resolve().then(() => log.push(1));\nlog.length // => 0',
  'let n = 0;\nconst timer = setInterval(() => (++n < 3 ? console.count() : clearInterval(timer)), 9e3);',
  "import assert from 'node:assert';\nassert.deepStrictEqual([dayOf('2020-01-02')], [3]);",
];

test('a live example gives the verdicts of the build, other worlds included', async () => {
  const comment = WORLDLY.map((code) => `@example\n\`\`\`js\n${code}\n\`\`\``).join('\n');
  const site = await serveBuilt({
    'src/index.ts': `/** A day.\n${comment}\n*/
      export function dayOf(iso?: string): number {
        const now = new Date();
        return (iso ? new Date(iso) : now).getUTCDate();
      }`,
  });
  const { page, errors } = await visit(`${site}api/dayOf/`, { timezoneId: 'Asia/Tokyo' });
  const seen = new Set<string>();
  await expectSameAsBuilt(page, seen);
  expect([seen.size, errors]).toEqual([WORLDLY.length, []]);
});
