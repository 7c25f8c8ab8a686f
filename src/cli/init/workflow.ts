import { join } from 'node:path';
import { stringify } from 'yaml';
import type { Config } from '../../generator/project/config/config.js';
import { readTextOrNothing } from '../../generator/project/decode.js';
import { packagePath } from '../../generator/project/paths.js';
import type { Installation, Manager } from './installation.js';

type Step = Record<string, unknown>;

/** Each runs an installed command, and never fetches one. */
const runners: Record<Manager, string> = {
  npm: 'npx --no --',
  pnpm: 'pnpm exec',
  yarn: 'yarn run',
  bun: 'bun run',
};

const shellWord = (word: string): string =>
  /^[\w./@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** The one that makes the baseline, since engines word their errors differently. */
const NODE_VERSION = Number.parseInt(process.versions.node, 10);

function setUp({ manager, pnpm }: Installation, folder: string): Step[] {
  // Node does not come with Corepack, and the runner's own Yarn is in its way.
  if (manager === 'yarn') return [{ run: 'npm install --global --force corepack' }];
  if (manager === 'bun') return [{ uses: 'oven-sh/setup-bun@v2' }];
  if (manager === 'npm') return [];
  const pinnedIn = folder ? { package_json_file: `${folder}/package.json` } : undefined;
  return [{ uses: 'pnpm/action-setup@v6', with: pnpm ? { version: pnpm } : pinnedIn }];
}

function stepsFor(root: string, repository: string, installation: Installation) {
  const { manager, folder, isLocked, dependent, tarball } = installation;
  const runIn = (where: string, run: string): Step => ({
    run,
    'working-directory': packagePath(repository, where) || undefined,
  });
  const install = manager === 'npm' && isLocked ? 'npm ci' : `${manager} install`;
  const from = dependent ?? root;
  // A project for Deno has no package.json to name shortdoc in.
  const runner =
    tarball && !dependent
      ? `npx --yes --package ${shellWord(`./${packagePath(from, tarball)}`)}`
      : runners[manager];
  const path = from === root ? '' : `${shellWord(`./${packagePath(from, root)}`)} `;
  const build = `${runner} shortdoc build ${path}--out "$GITHUB_WORKSPACE/_site" --url "$SITE_URL"`;
  return {
    install: folder
      ? [...setUp(installation, packagePath(repository, folder)), runIn(folder, install)]
      : [],
    check: runIn(from, `${runner} shortdoc check ${path}--strict`),
    build: { ...runIn(from, build), env: { SITE_URL: `\${{ steps.pages.outputs.base_url }}` } },
  };
}

const listed = (steps: Step[]): string =>
  stringify(steps, { lineWidth: 0 }).trimEnd().replace(/^/gm, '      ');

/** A GitHub Actions workflow that checks each pull request, and publishes the site after a push. */
export function pagesWorkflow(
  { root, versions }: Config,
  repository: string,
  installation: Installation,
): string {
  const { install, check, build } = stepsFor(root, repository, installation);
  const head = readTextOrNothing(join(repository, '.git/refs/remotes/origin/HEAD'));
  const branches = /origin\/([\w./-]+)$/m.exec(head)?.[1] ?? 'main, master';
  const node = { uses: 'actions/setup-node@v7', with: { 'node-version': NODE_VERSION } };
  const before = [
    // Earlier releases may be named by their tags.
    { uses: 'actions/checkout@v7', with: versions && { 'fetch-depth': 0 } },
    node,
    { id: 'pages', uses: 'actions/configure-pages@v6' },
    ...install,
  ];
  const after = [
    build,
    { uses: 'actions/upload-pages-artifact@v5' },
    { id: 'deployment', uses: 'actions/deploy-pages@v5' },
  ];
  return `name: Documentation

on:
  push:
    branches: [${branches}]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
${listed([{ uses: 'actions/checkout@v7' }, node, ...install])}
      # If the examples need generated code, make it here.
${listed([check])}

  # In the repository's settings, under Pages, set the source to "GitHub Actions".
  # For the check alone, delete this job.
  publish:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
${listed(before)}
      # If the examples need generated code, make it here.
${listed(after)}
`;
}
