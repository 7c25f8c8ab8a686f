// Which of the compiler's faults count against a block, given what is demanded of it.
import type { Library } from '../../extract/library.js';
import type { Fault, Finding, Prelude } from '../../extract/type-check/modules.js';
import { groupBy } from '../../group-by.js';
import type { Project } from '../../project/index.js';
import { lackingSubPaths } from '../../project/resolve/sub-paths.js';
import { didYouMean, nearest } from '../../suggest.js';
import type { PlannedBlock } from '../read/index.js';
import { isShownAsMistake, type Setting } from './excuses.js';
import { asWritten, type WrittenModule } from './module.js';
import { staleness } from './stale.js';

/**
 * What must be right: nothing, the library's names, each use of the library, or all types. `strict`
 * is the last too, for a block whose run reports what does not parse, and is told in the compiler's words.
 */
export type Demand = 'none' | 'names' | 'uses' | 'all' | 'strict';

export interface Complaint {
  block: PlannedBlock;
  lineOffset: number;
  message: string;
  /** It is in our own words, and about the library. */
  isStale?: boolean;
}

interface LibraryFacts extends Pick<Setting, 'exports' | 'ambiguous' | 'prelude' | 'specifiers'> {
  lacks(specifier: string): boolean;
}

export function libraryFacts(
  project: Project,
  { entries, symbols }: Library,
  prelude?: Prelude,
): LibraryFacts {
  const namesakes = [...groupBy(symbols, ({ name }) => [name])];
  return {
    exports: [...new Set(entries.flatMap(({ valueNames }) => valueNames))],
    ambiguous: new Set(namesakes.flatMap(([name, all]) => (all.length > 1 ? name : []))),
    prelude: prelude?.names ?? [],
    specifiers: entries.map(({ specifier }) => specifier),
    lacks: lackingSubPaths(project),
  };
}

export function complaintsAbout(
  {
    demand,
    module,
    ...around
  }: Pick<Setting, 'plan' | 'part' | 'symbol'> & { demand: Demand; module: WrittenModule },
  { faults }: Finding,
  facts: LibraryFacts,
): Complaint[] {
  if (demand === 'none') return [];
  const { positions } = module;
  function complaint({ line, message, misuse }: Fault): Complaint | never[] {
    const { block, lineOffset = 0, claimant } = positions[line] ?? {};
    // An earlier block has its own turn.
    if (!block || claimant || block.role === 'earlier') return [];
    const plain = demand === 'all' || demand === 'strict' ? { block, lineOffset, message } : [];
    if (!misuse || demand === 'strict') return plain;
    const lines = misuse.lines.map((each) => positions[each]?.lineOffset ?? lineOffset) as [
      number,
      number,
    ];
    const setting = { ...facts, ...around, isJavaScript: demand === 'names' };
    const words = staleness(block, { ...misuse, lines }, setting);
    return words ? { block, lineOffset, message: asWritten(words), isStale: true } : plain;
  }
  const block = around.part.blocks.at(-1) as PlannedBlock;
  const own = {
    names: lackingModules,
    uses: lackingModules,
    all: syntaxErrors,
    strict: () => [],
  }[demand](block, facts);
  return [...own, ...faults.flatMap(complaint)].filter((each) => !isSetAside(each));
}

const isSetAside = ({ block: { code, statements }, lineOffset: line }: Complaint): boolean =>
  statements.some(
    ({ isIgnored, lineOffset, end }) =>
      isIgnored && lineOffset <= line && line < code.slice(0, end).split('\n').length,
  );

const syntaxErrors = (block: PlannedBlock): Complaint[] =>
  block.statements.flatMap(({ syntaxError, lineOffset }) =>
    syntaxError ? { block, lineOffset, message: `This does not parse: ${syntaxError}.` } : [],
  );

function lackingModules(block: PlannedBlock, { lacks, specifiers }: LibraryFacts): Complaint[] {
  const tops = block.statements.filter(({ role }) => role === 'top');
  return tops
    .flatMap(({ modules }) => modules)
    .flatMap(({ specifier, end }) => {
      if (!lacks(specifier)) return [];
      const lineOffset = block.code.slice(0, end).split('\n').length - 1;
      if (isShownAsMistake(block, [lineOffset, lineOffset])) return [];
      const last = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
      const near = nearest(last(specifier), specifiers.map(last));
      const message = `The package has no \`${specifier}\`.${didYouMean(specifiers.find((each) => last(each) === near))}`;
      return { block, lineOffset, message, isStale: true };
    });
}
