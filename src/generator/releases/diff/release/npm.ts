import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import newestFirst from 'semver/functions/rcompare.js';
import exactVersion from 'semver/functions/valid.js';
import { digest } from '../../../cache.js';
import { UsageError } from '../../../problem.js';
import { runTool } from './run-tool.js';
import type { Source } from './source.js';

/** A name, and a version, range or tag. Nothing else: npm builds what it gets from git or a folder. */
const PUBLISHED = /^((?:@\w[\w.-]*\/)?\w[\w.-]*)(?:@([\w^~*<>=][\w.+^~*<>=| -]*))?$/;

/** These calls only read. Without it, npm refuses them in a project whose `devEngines` names pnpm. */
const ANY_PROJECT = ['--force', '--loglevel=error'];

/** `cwd` is where npm looks for the project's own settings, such as its registry. */
export async function publishedSource(spec: string, cwd: string): Promise<Source> {
  const [, name, wanted = 'latest'] = PUBLISHED.exec(spec) ?? [];
  if (!name) {
    throw new UsageError(
      `npm:${spec} does not name a published version.`,
      'Write it as npm:name@1.2.3 or npm:@scope/name@latest.',
    );
  }
  const version = exactVersion(wanted) ?? (await lookUp(`${name}@${wanted}`, cwd));
  const registries = ['registry', `${name.split('/')[0]}:registry`];
  return {
    // Two registries may hold different packages of one name.
    id: `${name}@${version} ${(await runTool('npm', ['config', 'get', ...registries, ...ANY_PROJECT], cwd)).output}`,
    fetch: (folder) => install(`${name}@${version}`, folder, cwd),
  };
}

/** A file that `npm pack` made. */
export const packedSource = (file: string, cwd: string): Source => ({
  id: digest(readFileSync(file)),
  fetch: (folder) => install(file, folder, cwd),
});

async function lookUp(spec: string, cwd: string): Promise<string> {
  const { ok, output, errors } = await runTool(
    'npm',
    ['view', spec, 'version', '--json', ...ANY_PROJECT],
    cwd,
  );
  const [version] = ok && output ? [JSON.parse(output)].flat().sort(newestFirst) : [];
  if (!version) throw refusal(spec, errors || 'no version matches');
  return version;
}

async function install(spec: string, folder: string, cwd: string): Promise<string> {
  const [manifest, settings] = [join(folder, 'package.json'), join(folder, '.npmrc')];
  writeFileSync(manifest, '{ "private": true }');
  if (existsSync(join(cwd, '.npmrc'))) copyFileSync(join(cwd, '.npmrc'), settings);
  const flags = [
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--no-bin-links',
    '--no-engine-strict',
    '--no-global',
    '--no-dry-run',
    '--save-prod',
    '--save',
    '--prefer-offline',
    '--loglevel=error',
  ];
  // To prepare a dependency from git, npm starts another npm, which hears only the environment.
  const env = {
    npm_config_ignore_scripts: 'true',
    npm_config_script_shell: join(folder, 'no-scripts'),
  };
  const { ok, errors } = await runTool(
    'npm',
    ['install', '--prefix', folder, ...flags, '--', spec],
    folder,
    env,
  ).finally(() => rmSync(settings, { force: true }));
  const [name] = Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).dependencies ?? {});
  if (!ok || !name) throw refusal(spec, errors);
  return join('node_modules', name);
}

function refusal(spec: string, errors: string): UsageError {
  const lines = errors
    .split(/\r?\n/)
    .map((line) => line.replace(/^npm (error|ERR!) ?(notarget |404 |network )?/, '').trim());
  const cause =
    lines.find((line) => line && !/^(code|errno|syscall|npm warn) /i.test(line)) ??
    'it gave no reason';
  return new UsageError(
    `npm could not get ${spec}: ${cause}`,
    'Check the name and the version with `npm view`, and that the registry can be reached.',
  );
}
