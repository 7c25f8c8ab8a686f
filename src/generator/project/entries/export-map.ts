// Reads the `exports` and `imports` fields of package.json.

/** The files that one sub-path names, as written, the most fitting first. */
export interface Targets {
  types: string[];
  code: string[];
}

/** The conditions that hold when a module is loaded, besides `default`. */
export interface Conditions {
  /** Those of the platform: `node` or `browser`, and `import` or `require`. */
  platform: readonly string[];
  /** tsconfig's `customConditions`, which as a rule lead to sources. */
  custom: readonly string[];
}

export const inNode = ['node', 'import'];

/** Every sub-path, `#name` and pattern. One that is closed off with `null` has no targets. */
export function readExportMap(field: unknown, conditions: Conditions): Map<string, Targets> {
  if (field === undefined || field === null) return new Map();
  const entries = typeof field === 'object' ? Object.entries(field) : [];
  const keyed = entries.filter(([key]) => /^[.#]/.test(key));
  if (keyed.length === 0) return new Map([['.', readTargets(field, conditions)]]);
  return new Map(keyed.map(([key, value]) => [key, readTargets(value, conditions)]));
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

const cost = ({ conditions }: Leaf): number =>
  conditions.reduce((sum, condition) => sum + (conditionCosts[condition] ?? otherPlatformCost), 0);

const isTypes = ({ conditions }: Leaf): boolean =>
  conditions.some((condition) => condition.startsWith('types'));

/**
 * Code is in Node's order, the first whose conditions all hold, with sources ahead and the builds
 * for other platforms behind. Types are ranked by condition, since their keys are often misplaced.
 */
function readTargets(value: unknown, { platform, custom }: Conditions): Targets {
  const ofSources = ['source', ...custom];
  const holding = new Set(['default', 'module-sync', ...platform, ...ofSources]);
  const rank = (leaf: Leaf): number => {
    if (!leaf.conditions.every((name) => holding.has(name))) return 100 + cost(leaf);
    return leaf.conditions.some((name) => ofSources.includes(name)) ? 0 : 1;
  };
  const all = leaves(value, []);
  const types = all.filter(isTypes).sort((a, b) => cost(a) - cost(b));
  const code = all.filter((leaf) => !isTypes(leaf)).sort((a, b) => rank(a) - rank(b));
  return { types: types.map(({ path }) => path), code: code.map(({ path }) => path) };
}

/** What stands for the `*` of a pattern, if the text matches it. */
export function matchPattern(pattern: string, text: string): string | undefined {
  const [before = '', after = ''] = pattern.split('*');
  const matches =
    text.length > before.length + after.length && text.startsWith(before) && text.endsWith(after);
  return matches ? text.slice(before.length, text.length - after.length) : undefined;
}

/** The key that is `text`, or else the most specific pattern that matches it, as in Node. */
export function bestMatch(
  keys: string[],
  text: string,
): { key: string; fill(target: string): string } | undefined {
  if (keys.includes(text)) return { key: text, fill: (target) => target };
  const [key] = keys
    .filter((each) => each.includes('*') && matchPattern(each, text) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  if (!key) return undefined;
  const star = matchPattern(key, text) ?? '';
  return { key, fill: (target) => target.split('*').join(star) };
}

export function lookUp(map: Map<string, Targets>, subPath: string): Targets | undefined {
  if (map.has(subPath)) return map.get(subPath);
  const match = bestMatch([...map.keys()], subPath);
  const targets = match && map.get(match.key);
  return targets && { types: targets.types.map(match.fill), code: targets.code.map(match.fill) };
}
