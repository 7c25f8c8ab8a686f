// Reads the `exports` field of package.json.

/** The files that one sub-path names, as written, the most fitting first. */
export interface Targets {
  types: string[];
  code: string[];
}

/** Every sub-path and pattern. One that is closed off with `null` has no targets. */
export function readExportMap(field: unknown): Map<string, Targets> {
  if (field === undefined || field === null) return new Map();
  const entries = typeof field === 'object' ? Object.entries(field) : [];
  const subPaths = entries.filter(([key]) => key.startsWith('.'));
  if (subPaths.length === 0) return new Map([['.', readTargets(field)]]);
  return new Map(subPaths.map(([key, value]) => [key, readTargets(value)]));
}

interface Leaf {
  path: string;
  conditions: string[];
}

function leaves(value: unknown, conditions: string[]): Leaf[] {
  if (typeof value === 'string') return [{ path: value, conditions }];
  if (Array.isArray(value)) return value.flatMap((item) => leaves(item, conditions));
  return Object.entries(value ?? {}).flatMap(([key, item]) => leaves(item, [...conditions, key]));
}

const conditionCosts: Record<string, number> = {
  source: -4,
  import: -2,
  node: -1,
  types: 0,
  default: 0,
  module: 1,
  'module-sync': 1,
  require: 1,
};
const otherPlatformCost = 8;

/** Ranks by condition and not by key order, so that types and code come from the same build. */
function cost({ conditions }: Leaf): number {
  const costs = conditions.map((condition) => conditionCosts[condition] ?? otherPlatformCost);
  return costs.reduce((sum, each) => sum + each, 0);
}

function readTargets(value: unknown): Targets {
  const targets: Targets = { types: [], code: [] };
  for (const { path, conditions } of leaves(value, []).sort((a, b) => cost(a) - cost(b))) {
    const isTypes = conditions.some((condition) => condition.startsWith('types'));
    targets[isTypes ? 'types' : 'code'].push(path);
  }
  return targets;
}

/** What stands for the `*` of a pattern, if the text matches it. */
export function matchPattern(pattern: string, text: string): string | undefined {
  const [before = '', after = ''] = pattern.split('*');
  const matches =
    text.length > before.length + after.length && text.startsWith(before) && text.endsWith(after);
  return matches ? text.slice(before.length, text.length - after.length) : undefined;
}

/** The targets of a sub-path: its own, else those of the most specific pattern, as in Node. */
export function lookUp(map: Map<string, Targets>, subPath: string): Targets | undefined {
  const exact = map.get(subPath);
  if (exact) return exact;
  const [pattern] = [...map.keys()]
    .filter((key) => key.includes('*') && matchPattern(key, subPath) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  const targets = pattern && map.get(pattern);
  if (!targets) return undefined;
  const star = matchPattern(pattern, subPath) ?? '';
  const fill = (paths: string[]) => paths.map((path) => path.split('*').join(star));
  return { types: fill(targets.types), code: fill(targets.code) };
}
