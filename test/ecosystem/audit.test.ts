import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { packageFile } from '../../src/generator/package-file.js';
import { createProject } from '../project.js';

const SANITIZER = 'hast-util-sanitize';

/** A registry with one advisory, which notes the packages that it is asked about. */
async function startRegistry() {
  const asked: Record<string, string[]> = {};
  const advisory = { id: 1, title: 'Made up', severity: 'high', vulnerable_versions: '*' };
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST') return void response.writeHead(404).end('{}');
    Object.assign(asked, JSON.parse(String(gunzipSync(await buffer(request)))));
    response.end(JSON.stringify({ [SANITIZER]: [advisory] }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { asked, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

test('npm audits each bundled package and no other, and fails on an advisory', async () => {
  const { asked, address } = await startRegistry();
  const flags = ['--registry', address, '--noproxy', '127.0.0.1', '--cache', createProject().root];
  const { status, stdout } = await new Promise<{ status: number | null; stdout: string }>((end) => {
    const args = ['audit', '--prefix', packageFile('lib/bundled'), ...flags];
    const npm = execFile('npm', args, (_, stdout) => end({ status: npm.exitCode, stdout }));
  });
  expect(stdout).toContain(SANITIZER);
  expect(status).toBe(1);

  const notices = readFileSync(packageFile('lib/NOTICES.txt'), 'utf8');
  const bundled = Array.from(notices.matchAll(/^-{72}\n(\S+ \d\S+) \(/gm), ([, name]) => name);
  const audited = Object.entries(asked).flatMap(([name, versions]) =>
    versions.map((version) => `${name} ${version}`),
  );
  expect(audited.sort()).toEqual(bundled.sort());
  expect(Object.keys(asked)).toEqual(expect.arrayContaining(['astro', 'esbuild', 'unified']));
  expect(asked).not.toHaveProperty('vitest');
});
