// The worker's part of search by example: call each function in each way, and compare.
import { printValue } from '../../../generator/examples/compare/index.js';
import type { Exports } from '../../../generator/examples/read/index.js';
import type { Modules, World } from '../../../generator/examples/run/index.js';
import type { Candidate, Orders } from '../sandbox/protocol.js';
import { Complaint } from './query.js';
import { type Question, readQuestion, type Surroundings } from './question.js';
import { isSameResult } from './same-result.js';
import { type Shape, shapesFor } from './shapes.js';

type Search = Orders['search'];
type Callable = (...args: unknown[]) => unknown;

/** A promise that real work settles, and not the examples' clock, gets this long. */
const PROMISE_MS = 25;

/** Taken before the examples' clock replaces it. */
const setRealTimeout = setTimeout.bind(globalThis);

export async function searchByExample(
  { query, entry, candidates }: Search['input'],
  around: Surroundings,
  tell: (progress: Search['progress']) => void,
): Promise<Search['answer']> {
  const { world, exports, copy } = around;
  const modules = copy();
  const question = await readQuestion(query, entry, modules, around).catch((error) => {
    if (error instanceof Complaint) return error;
    throw error;
  });
  if (question instanceof Complaint) return { complaint: question.message };
  const shapes = shapesFor(question.args.length);

  // An entry point may be slow to load, which is not the fault of its first function.
  for (const specifier of new Set(candidates.map((candidate) => candidate.entry))) {
    tell({ loading: true });
    await world.settle(modules.load(specifier));
  }

  for (const [position, candidate] of candidates.entries()) {
    tell({ loading: true });
    const target = await find(candidate, modules, exports);
    tell({ trying: position });
    for (const [distance, shape] of target ? shapes.entries() : []) {
      if (!(await attempt(target, shape, question, world))) continue;
      // Earlier calls have left their marks on the library, and a copied call will find none.
      tell({ loading: true });
      const untouched = await world.settle(find(candidate, copy(), exports));
      tell({ trying: position });
      const hit = await attempt(untouched, shape, question, world);
      if (!hit) break;
      const calls = shape.map((group) => `(${group.map((at) => question.args[at]).join(', ')})`);
      const result = printValue(hit.value, 'one-line');
      const counts = shape.map((group) => group.length);
      tell({ found: { call: calls.join(''), counts, awaited: hit.awaited, result, distance } });
      break;
    }
  }
  return {};
}

async function find(
  { name, entry }: Candidate,
  modules: Modules,
  exports: Exports,
): Promise<Callable | undefined> {
  const [head = '', ...path] = name.split('.');
  const origin = exports.find(entry, head);
  if (!origin) return undefined;
  try {
    let owner: unknown;
    await modules.load(origin.specifier);
    const { namespace } = modules.get(origin.specifier);
    let value = namespace[origin.path[0] as string];
    for (const key of path) {
      [owner, value] = [value, Object.hasOwn(Object(value), key) && Object(value)[key]];
    }
    // An object that gathers the library's functions would repeat every hit.
    const isRepeat = path.some((key) => namespace[key] === value);
    return typeof value === 'function' && !isRepeat ? value.bind(owner) : undefined;
  } catch {
    // Its module does not load in a browser.
    return undefined;
  }
}

/** What the call gave, if that is the result asked for and owes nothing to the clock or to chance. */
async function attempt(
  target: Callable | undefined,
  shape: Shape,
  { freshArgs, expected }: Question,
  world: World,
): Promise<{ value: unknown; awaited: boolean } | undefined> {
  try {
    const args = await freshArgs();
    world.forgetEffects();
    const call = ++world.current;
    let value: unknown = target;
    for (const group of shape) {
      if (typeof value !== 'function') return undefined;
      value = value(...group.map((at) => args[at]));
    }
    const awaited = typeof Object(value).then === 'function';
    if (awaited) {
      const patience = new Promise((_, reject) => setRealTimeout(reject, PROMISE_MS));
      value = await world.settle(Promise.race([value, patience]));
    }
    const holds = isSameResult(expected, value) && !world.effectsOf(call).varied;
    return holds ? { value, awaited } : undefined;
  } catch {
    // Most functions refuse most arguments.
    return undefined;
  }
}
