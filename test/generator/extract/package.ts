// Small inline packages, and what extraction makes of them.

import { extract } from '../../../src/generator/extract/index.js';
import type { Config } from '../../../src/generator/project/config/config.js';
import { readProject } from '../../../src/generator/project/index.js';
import { createProject, type Files, type Project } from '../../project.js';
import { tools } from '../../tools.js';

export const configFor = (project: Project, settings: Partial<Config> = {}): Config => ({
  root: project.root,
  content: project.path('content'),
  out: project.path('site'),
  base: '/',
  limits: { timeMs: 5000, memoryMb: 512 },
  css: [],
  keymaps: {},
  additions: [],
  complete: false,
  strict: false,
  ...settings,
});

export const manifest = (fields: object) => JSON.stringify({ name: 'demo', ...fields });

export async function extractFrom(config: Config, toolchain = tools) {
  const project = readProject(config);
  const { value, problems } = await extract(project.value, toolchain);
  return { value, problems: [...project.problems, ...problems] };
}

/** A string stands for a package whose only source is src/index.ts. */
export async function read(files: Files | string, settings: Partial<Config> = {}) {
  const project = createProject(typeof files === 'string' ? { 'src/index.ts': files } : files);
  const { value: library, problems } = await extractFrom(configFor(project, settings));
  const symbol = (name: string) => {
    const found = library.symbols.find((each) => each.name === name);
    if (!found) throw new Error(`No ${name} among ${library.symbols.map((each) => each.name)}`);
    return found;
  };
  const relative = (file?: string) => file?.slice(project.root.length + 1);
  return {
    ...library,
    problems,
    symbol,
    names: library.symbols.map(({ name }) => name).sort(),
    signatures: (name: string) =>
      symbol(name).declarations.flatMap(({ signatures }) => signatures.map(({ text }) => text)),
    members: (name: string) =>
      symbol(name).members.flatMap(({ declarations }) =>
        declarations.flatMap(({ signatures }) => signatures.map(({ text }) => text)),
      ),
    entryFiles: library.entries.map((entry) => [
      entry.specifier,
      relative(entry.typesFile),
      relative(entry.runtimeFile),
    ]),
  };
}
