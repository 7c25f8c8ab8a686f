import type {
  ApiSymbol,
  Block,
  Declaration,
  Example,
  Group,
  GroupEntry,
  Place,
  Site,
  SymbolPage,
} from '../model.js';
import { isType } from '../outline/groups/layout.js';
import type { Problem } from '../problem.js';
import type { Config } from '../project/config/config.js';

export interface UncoveredExport extends Place {
  name: string;
}

/** The exports whose documentation lacks something. */
export interface Coverage {
  exports: number;
  /** How many of the exports are values. Only they can have examples, and only they need a group. */
  values: number;
  undocumented: UncoveredExport[];
  /** Values with no example that ran. */
  withoutExample: UncoveredExport[];
  /** Values that the site lists only by their kind, as under "Other functions". */
  withoutGroup: UncoveredExport[];
}

const writtenEntries = (groups: Group[]): GroupEntry[] =>
  groups
    .filter((group) => group.written)
    .flatMap((group) => group.sections.flatMap((section) => section.entries));

/** A namespace only holds other exports, which are counted themselves. */
const isValue = (symbol: ApiSymbol): boolean => symbol.kind !== 'namespace' && !isType(symbol);

/** The values that have no example that ran. */
export function withoutExample(
  { groups, symbols }: Pick<Site, 'groups' | 'symbols'>,
  examples: Example[],
): SymbolPage[] {
  const ran = new Set(examples.filter(hasRun).map((example) => example.id));
  const showsRun = (blocks: Block[]): boolean =>
    blocks.some((block) => block.kind === 'example' && ran.has(block.id));
  const entries = writtenEntries(groups).filter(({ blocks }) => showsRun(blocks));
  const shown = new Set(entries.map((entry) => entry.symbol));
  return symbols.filter(
    (symbol) => isValue(symbol) && !shown.has(symbol.id) && !showsRun(commentExamples(symbol)),
  );
}

/** Under the `complete` setting, only a group file places a value. */
export function coverageOf(site: Site, config: Pick<Config, 'complete'>): Coverage {
  const listed = new Set(writtenEntries(site.groups).map((entry) => entry.symbol));
  const placed = new Set(
    site.groups
      .filter(({ byKind }) => !byKind)
      .flatMap((group) => group.sections.flatMap((section) => section.entries))
      .map((entry) => entry.symbol),
  );
  const hasGroup = ({ id, categories }: ApiSymbol): boolean =>
    listed.has(id) || (!config.complete && (placed.has(id) || categories.length > 0));

  const exports = site.symbols.filter((symbol) => symbol.kind !== 'namespace');
  const values = exports.filter(isValue);
  return {
    exports: exports.length,
    values: values.length,
    undocumented: lacking(exports, isDocumented),
    withoutExample: withoutExample(site, Object.values(site.examples)).map(uncovered),
    withoutGroup: lacking(values, hasGroup),
  };
}

/** An example that may not run here is no gap in the documentation. */
function hasRun(example: Example): boolean {
  return example.steps.some(
    (step) =>
      step.reasonCode === 'refused' ||
      (step.status && step.status !== 'not-run' && step.status !== 'error'),
  );
}

/** Those of its doc comments, and then those of its Markdown file. */
export function commentExamples(symbol: ApiSymbol & Pick<SymbolPage, 'guide'>): Block[] {
  const inGuide = symbol.guide?.markdown.match(/(?<=```shortdoc-example\n[ \t>]*)[^\s>]+/g) ?? [];
  return [symbol, ...symbol.members]
    .flatMap((owner): Pick<Declaration, 'examples' | 'inlineExamples'>[] => owner.declarations)
    .concat({ examples: [], inlineExamples: inGuide })
    .flatMap(({ examples, inlineExamples = [] }) => [
      ...examples,
      ...inlineExamples.map((id): Block => ({ kind: 'example', id })),
    ]);
}

function isDocumented(symbol: ApiSymbol): boolean {
  return Boolean(symbol.summary || symbol.obsolete?.note);
}

const uncovered = ({ name, place }: ApiSymbol): UncoveredExport => ({ name, ...place });

const lacking = (symbols: ApiSymbol[], has: (symbol: ApiSymbol) => boolean): UncoveredExport[] =>
  symbols.filter((symbol) => !has(symbol)).map(uncovered);

export function gapsAsErrors(coverage: Coverage): Problem[] {
  const errors = (gaps: UncoveredExport[], code: string, fault: string, hint: string): Problem[] =>
    gaps.map(({ name, file, line }) => ({
      severity: 'error',
      code,
      file,
      line,
      message: `The export \`${name}\` ${fault}.`,
      hint,
    }));
  return [
    ...errors(
      coverage.undocumented,
      'missing-documentation',
      'has no documentation',
      'Write a /** doc comment */ above it, or tag it @internal.',
    ),
    ...errors(
      coverage.withoutGroup,
      'missing-group',
      'is in no group file',
      'Give it a ### entry in a group file.',
    ),
    ...errors(
      coverage.withoutExample,
      'missing-example',
      'has no example that ran',
      'Add a ts fence under its entry in a group file, or an @example to its doc comment.',
    ),
  ];
}
