import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { visit } from '../../browser/harness.js';
import { brokenLinks } from '../../generator/output/follow-links.js';
import type { Project } from '../../project.js';
import { awkwardTexts } from './awkward-library.js';

export const hostEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(VITE|NODE_ENV|BASE_URL|MODE$|DEV$|PROD$|SSR$)/.test(name),
    ),
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
  NO_COLOR: '1',
};

export async function runHost(project: Project, ...args: string[]): Promise<void> {
  const options = { cwd: project.root, env: hostEnvironment };
  await promisify(execFile)(process.execPath, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

export async function writePages(project: Project, out: string): Promise<void> {
  const run = await project.run(['build', '--format', 'markdown', '--out', out, '--no-cache']);
  expect(run.status, run.stderr).toBe(0);
}

export const brokenLinksIn = (project: Project, folder: string, base = '/') =>
  brokenLinks(new Map(Object.entries(project.snapshot(folder))), base);

/** Opens the page of `render`, and expects to read every awkward text on it. */
export async function expectTextAsWritten(url: string) {
  const visited = await visit(url);
  await visited.page.waitForLoadState('networkidle');
  const text = (await visited.page.locator('main').innerText()).replace(/\s+/g, ' ');
  for (const awkward of awkwardTexts) expect(text).toContain(awkward);
  expect(text).toContain("'<{{ name }}>'");
  expect(visited.errors.filter((error) => !error.includes('404'))).toEqual([]);
  return visited;
}
