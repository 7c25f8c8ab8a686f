// Which earlier statements a statement needs, and the part of a plan that one block needs.
import type { Form, Names, Plan, PlannedBlock, Statement } from './plan.js';

interface Binding {
  /** The last statement that declared it, or may have changed it. */
  index: number;
  /** What is imported, and a type, is not changed by being used. */
  isVariable: boolean;
  /** The variables that it was made from, which using it may change. */
  holds: string[];
}

export const runs = ({ mode }: Pick<PlannedBlock, 'mode'>): boolean =>
  mode === 'eval' || mode === 'no-value';

/** Fill in `needs` and `declarers`. */
export function findNeeds(blocks: PlannedBlock[], isExport: (name: string) => boolean): void {
  link('needs', blocks.filter(runs), isExport);
  link('declarers', blocks, isExport);
}

/** For statements that are not yet a block: the positions of those that each one needs. */
export function needsAmong(parts: (Names & Form)[]): number[][] {
  const statements = parts.map((part, index) => ({ ...part, index, role: 'top' }) as Statement);
  link('needs', [{ statements, role: 'setup' }], () => false);
  return statements.map(({ needs }) => needs);
}

/** A run needs all that may have changed a variable, and the compiler only what gave it its type. */
type Link = 'needs' | 'declarers';

/** A reader who starts at a block has the exports, whatever hid them above. */
function link(
  by: Link,
  blocks: Pick<PlannedBlock, 'statements' | 'tab' | 'role'>[],
  isExport: (name: string) => boolean,
): void {
  const tabs = new Map<string | undefined, Map<string, Binding>>();
  for (const { statements, tab, role } of blocks) {
    const own = tabs.get(tab) ?? new Map<string, Binding>();
    tabs.set(tab, own);
    // The text goes on from the first tab, and each other tab also from its namesakes.
    const latest = (name: string): Binding | undefined => {
      const [mine, shared] = [own.get(name), tabs.get(undefined)?.get(name)];
      return mine && (!shared || mine.index >= shared.index) ? mine : shared;
    };
    const tops = statements.filter((statement) => statement.role === 'top');
    const inner = statements.filter((statement) => statement.role === 'inner');
    const below = new Map(
      tops.toReversed().flatMap((each) => declaredBy(each).map((name) => [name, each.index])),
    );

    for (const statement of tops) {
      const { index, modules, assigns, target, calls } = statement;
      const parts = [statement, ...inner.filter(({ home }) => home === index)];
      const values = [...parts.flatMap(({ uses }) => uses.map(({ name }) => name)), ...assigns];
      const types = parts.flatMap(({ usesTypes, typeQuestion }) => [
        ...usesTypes,
        ...(typeQuestion?.claimed?.usesTypes ?? []),
      ]);
      const variables = values.filter((name) => latest(name)?.isVariable);
      const touched = [...variables, ...variables.flatMap((name) => latest(name)?.holds ?? [])];
      // A function may use what is declared below it.
      const needs = [...values, ...touched, ...types].flatMap(
        (name) => latest(name)?.index ?? below.get(name) ?? [],
      );
      statement[by] = [...new Set(needs)].filter((each) => each !== index);

      for (const name of touched) {
        const binding = latest(name);
        if (binding) own.set(name, { ...binding, index });
      }
      const assigned = target && !calls && assigns.includes(target) ? [target] : [];
      for (const name of [...declaredBy(statement), ...assigned]) {
        const isVariable =
          by === 'needs' && modules.length === 0 && statement.kind !== 'types-only';
        own.set(name, { index, isVariable, holds: [...new Set(variables)] });
      }
    }

    const hiding = role === 'setup' ? [] : tops.filter(({ modules }) => modules.length === 0);
    for (const name of hiding.flatMap(declaredBy).filter(isExport)) own.delete(name);
  }
}

const declaredBy = ({ declares, declaresTypes }: Statement): string[] => [
  ...declares,
  ...declaresTypes,
];

/** For each block, a plan of it whole, after any setup and the earlier statements that it is linked to. */
export function partsOfPlan(plan: Plan, by: Link = 'needs'): (block: PlannedBlock) => Plan {
  const setup = plan.blocks.filter(({ role }) => role === 'setup');
  const byIndex = new Map(
    plan.blocks.flatMap((block) => block.statements.map((each) => [each.index, { block, each }])),
  );
  return (block) => {
    const linked = new Set(block.statements.flatMap((each) => each[by] ?? []));
    for (const index of linked)
      for (const next of byIndex.get(index)?.each[by] ?? []) linked.add(next);
    const earlier = new Map<PlannedBlock, Statement[]>();
    for (const index of [...linked].sort((a, b) => a - b)) {
      const found = byIndex.get(index);
      if (!found || found.block === block || found.block.role === 'setup') continue;
      earlier.set(found.block, [...(earlier.get(found.block) ?? []), found.each]);
    }
    const parts = [...earlier].map(
      ([each, statements]): PlannedBlock => ({ ...each, role: 'earlier', statements }),
    );
    return { ...plan, blocks: [...setup.filter((each) => each !== block), ...parts, block] };
  };
}
