import {
  judgeExamples,
  observeExamples,
  planExamples,
} from '../../../src/generator/examples/index.js';
import { describe } from '../../../src/generator/examples/verdict/index.js';
import { loadConfig } from '../../../src/generator/project/config/load.js';
import { readProject } from '../../../src/generator/project/index.js';
import { createProject } from '../../project.js';
import { tools } from '../../tools.js';

export const wordsFor = (code) => describe({ code });

/** Plans, runs and judges examples. The compiler is not asked. */
async function evaluate(project, library, sources, toolchain = tools) {
  const planned = await planExamples(project, library, sources, toolchain);
  const { value, problems } = await observeExamples(project, planned, toolchain);
  return { value: judgeExamples(planned, value, []), problems };
}

/** A function that evaluates examples against a library whose only file holds `source`. */
export async function libraryOf(source, { files = {}, names = undefined, ...settings } = {}) {
  const project = createProject({ 'index.js': source, ...files });
  const config = { ...(await loadConfig(project.root, { cache: false })), ...settings };
  const exported = [...source.matchAll(/export (?:const|let|function|class) (\w+)/g)];
  const file = project.path('index.js');
  const valueNames = names ?? exported.map((match) => match[1]);
  const entries = [{ specifier: 'demo', typesFile: file, runtimeFile: file, valueNames }];
  const library = { name: 'demo', entries, symbols: [], examples: [], files: [] };
  const sourceOf = (code, fields = {}) => ({
    ...{ id: 'e', file: 'doc.md', line: 10, origin: 'content', language: 'ts', mode: 'eval' },
    ...{ setup: [], entry: 'demo', code },
    ...fields,
  });
  const each = (fields, toolchain = tools) =>
    evaluate(
      readProject({ ...config, entries: [{ path: file, specifier: 'demo' }] }).value,
      library,
      fields.map((own) => sourceOf(own.code, own)),
      toolchain,
    );
  const all = (codes, fields = {}, toolchain = tools) =>
    each(
      codes.map((code) => ({ code, ...fields })),
      toolchain,
    );
  const steps = async (code, fields = {}) => (await all([code], fields)).value[0].steps;
  const statuses = async (code, fields = {}) =>
    (await steps(code, fields)).flatMap((step) => step.status ?? []).join(' ');
  return { project, config, each, all, steps, statuses };
}
