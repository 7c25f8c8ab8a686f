import type { API, Program } from 'typescript/sync';
import type { Computed } from '../../cache.js';
import type { Compile } from '../../extract/compiler.js';
import { compilerOptionsOf } from '../../extract/compiler-options.js';
import { isLanguageFile } from '../../project/paths.js';
import type { Comparison, Side } from './difference.js';
import { remembering } from './fit/checker.js';
import { pairExports } from './pairs.js';
import { judgePairs } from './signature-changes.js';
import { findUntouched } from './untouched.js';

export function readComparison(
  api: API,
  compile: Compile,
  before: Side,
  after: Side,
): Computed<Comparison> {
  const program = compileBoth(api, compile, before, after);
  const { pairs, differences } = pairExports(api, program, before.library, after.library);
  const isUntouched = findUntouched(program, [before.project.root, after.project.root]);
  return {
    value: {
      counterparts: pairs.map((pair) => [pair.before.page.id, pair.after.page.id]),
      differences: [
        ...differences,
        ...judgePairs(
          remembering(program.getProject().checker),
          pairs,
          isUntouched,
          before.library,
        ),
      ],
    },
    inputs: program.getSourceFileNames().filter((file) => !isLanguageFile(file)),
  };
}

/** The checker relates only the types of one program. Each file resolves imports as its release does. */
function compileBoth(api: API, compile: Compile, before: Side, after: Side): Program {
  const [old, current] = [
    compilerOptionsOf(api, before.project),
    compilerOptionsOf(api, after.project),
  ];
  const entries = [before, after].flatMap(({ library }) => library.entries);
  return compile([...entries.map(({ typesFile }) => typesFile), ...current.ambientFiles], {
    ...current.full,
    projects: [current, old].flatMap(({ full }) => full.projects ?? []),
    maxNodeModuleJsDepth: old.full.maxNodeModuleJsDepth || current.full.maxNodeModuleJsDepth,
  });
}
