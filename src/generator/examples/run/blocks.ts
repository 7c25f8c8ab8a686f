// Runs the blocks of a plan in turn, in one world.
import { MAX_BLOCK_CHARACTERS, type PlannedBlock, runs, type Statement } from '../read/index.js';
import { Attribution } from './attribution.js';
import { Components } from './components.js';
import type { Display } from './display.js';
import { ENVIRONMENT, type Modules } from './library.js';
import { Missing } from './missing.js';
import { hasFailed, type Job, type Observations, type Progress } from './observation.js';
import type { Correct } from './observer.js';
import { Scope } from './scope.js';
import { BlockRun, type Context } from './statements.js';
import type { Cause, Realm, World } from './world/index.js';

export interface Setting {
  realm: Realm;
  world: World;
  modules: Modules;
  /** More variables to have in scope. */
  values?: Record<string, unknown>;
  correct?: Correct;
  display?: Display;
  /** The page stays for a reader to use. */
  isPreview?: boolean;
  tell?(progress: Progress): void;
}

export async function runBlocks(
  { plan, stops = {} }: Job,
  setting: Setting,
): Promise<Observations> {
  const { realm, world, modules, values = {}, correct, display, tell } = setting;
  const scope = new Scope(modules);
  const [attribution, components] = [new Attribution(world), new Components(realm, world, modules)];
  const context = { realm, world, scope, attribution, components, correct, display };
  for (const [name, value] of Object.entries(values)) scope.define(name, value);
  addModuleHelpers(scope, realm, plan.file);

  const all: Observations = {};
  const enterTab = tabsOf(scope);
  for (const [at, block] of plan.blocks.entries()) {
    if (!runs(block)) continue;
    tell?.({ block: at });
    world.forgetEffects();
    const leaveTab = enterTab(block);
    const observations = await runBlock(block, context, stops, setting);
    leaveTab();
    Object.assign(all, observations);
    if (at < plan.blocks.length - 1) tell?.({ observations });
    if (block.role === 'setup' && brokenIn(block, observations)) break;
  }
  return all;
}

/**
 * What a later tab declares is there only for its namesakes, as the text goes on from the first tab.
 * Gives a function that enters a block's tab, and gives one that leaves it.
 */
function tabsOf(scope: Scope): (block: PlannedBlock) => () => void {
  const tabs = new Map<string, Map<string, () => void>>();
  return ({ tab, statements }) => {
    const declared = statements.flatMap(({ role, declares }) => (role === 'top' ? declares : []));
    if (tab === undefined) {
      for (const own of tabs.values()) for (const name of declared) own.delete(name);
      return () => {};
    }
    const own = tabs.get(tab) ?? new Map<string, () => void>();
    const names = [...new Set([...own.keys(), ...declared])];
    const shared = names.map((name) => scope.save(name));
    for (const restore of own.values()) restore();
    return () => {
      tabs.set(tab, new Map(names.map((name) => [name, scope.save(name)])));
      for (const restore of shared) restore();
    };
  };
}

/** The statement at which a setup block failed. No example may run after that. */
export function brokenIn(block: PlannedBlock, observations: Observations): Statement | undefined {
  return block.statements.find(({ index, role, claim }) => {
    const seen = observations[index];
    return (
      role === 'top' && seen && (seen.stop || seen.hindrance || (hasFailed(seen) && !claim?.throws))
    );
  });
}

async function runBlock(
  block: PlannedBlock,
  context: Context,
  stops: Record<number, Cause>,
  { tell, isPreview }: Setting,
): Promise<Observations> {
  const { realm, world, scope, components } = context;
  const tops = block.statements.filter(({ role }) => role === 'top');
  const [first] = tops;
  if (!first) return {};
  const tooLong: Cause = { code: 'too-long', detail: `${MAX_BLOCK_CHARACTERS}` };
  const refusal = block.isTooLong ? tooLong : stops[first.index];
  if (refusal) return { [first.index]: { stop: refusal } };

  const run = new BlockRun(block, context);
  const inner = block.statements.filter(({ role }) => role === 'inner');
  const dispose = addResources(scope);
  let finished = 0;
  let isOver = false;
  /** Gives whether to go on. */
  function next(statement: Statement): boolean {
    if (isOver || world.ended) return false;
    const parts = [...inner.filter(({ home }) => home === statement.index), statement];
    const observations = tell || block.role === 'setup' ? run.observe(parts) : {};
    tell?.({ observations: { [statement.index]: {}, ...observations } });
    if (block.role === 'setup' && brokenIn({ ...block, statements: parts }, observations))
      return false;
    const stop = stops[tops[++finished]?.index ?? -1];
    if (stop) world.end(stop);
    return !stop;
  }
  async function work(): Promise<void> {
    await scope.enter(block);
    await components.enter(block);
    const hoisted = tops.filter(({ kind }) => kind === 'function' || kind === 'import');
    for (const statement of hoisted.toReversed()) run.hoist(statement);
    await inTurn(tops, run, next);
    if (block.role !== 'example') return;
    if ((block.framework || isPreview) && !world.ended) await run.draw(isPreview);
    await dispose();
  }
  await world.settle(work()).catch((error) => world.end({ code: 'dispose', detail: `${error}` }));
  // What stands above an example, when it runs alone, runs back to back with it.
  if (!world.ended && block.role === 'example') await realm.nextTask().then(() => world.drain());
  isOver = true;

  const observations = run.observe(block.statements);
  if (!world.ended) return observations;
  const stopped = tops[Math.min(finished, tops.length - 1)] as Statement;
  scope.lose(
    tops.slice(finished).flatMap(({ declares }) => declares),
    { code: 'failed' },
  );
  const { output, hindrance, acted, listens } = observations[stopped.index] ?? {};
  const stop = world.resume();
  return { ...observations, [stopped.index]: { output, hindrance, acted, listens, stop } };
}

/** Each statement starts in the very turn in which the one before it ends, as in a module. */
function inTurn(
  statements: Statement[],
  run: BlockRun,
  next: (finished: Statement) => boolean,
): Promise<void> {
  return new Promise((resolve) => {
    function proceed(from: number): void {
      for (let at = from; at < statements.length; at++) {
        const statement = statements[at] as Statement;
        const resume = (): void => (next(statement) ? proceed(at + 1) : resolve());
        let state = 'started';
        run.run(statement, () => {
          const pause = run.pauseAfter(statement);
          if (pause) pause.then(resume);
          else if (state === 'waiting') resume();
          else state = 'done';
        });
        if (state !== 'done') {
          state = 'waiting';
          return;
        }
        if (!next(statement)) break;
      }
      resolve();
    }
    proceed(0);
  });
}

/** Holds what a top-level `using` declares. Gives a function that disposes of it all. */
function addResources(scope: Scope): () => Promise<void> {
  const held: (() => unknown)[] = [];
  const { dispose, asyncDispose } = Symbol;
  scope.helpers.hold = (isAsync: boolean, value: unknown): unknown => {
    if (value === null || value === undefined) return value;
    const method = (key?: symbol): unknown => key && Object(value)[key];
    const close = (isAsync && method(asyncDispose)) || method(dispose);
    if (typeof close !== 'function') throw new TypeError('Object is not disposable.');
    held.unshift(() => close.call(value));
    return value;
  };
  return async () => {
    for (const close of held) await close();
  };
}

type Factory = (type: unknown, props: object | null, ...children: unknown[]) => unknown;

/** What a module has of its own: its place, and a way to make JSX elements. */
function addModuleHelpers(scope: Scope, realm: Realm, file = 'example.mjs'): void {
  const element: Factory = (...args) => jsxOf(scope).createElement(...args);
  const resolve = (specifier: string) => realm.placeOf?.(file).resolve(specifier);
  Object.assign(scope.variables.require as object, { resolve });
  Object.defineProperties(scope.helpers, {
    // Node has no `env`, so it is not among the keys.
    meta: {
      get: () =>
        Object.defineProperty(realm.placeOf?.(file).meta ?? {}, 'env', {
          value: { ...ENVIRONMENT },
        }),
    },
    turn: { value: realm.guardLoop },
    element: { value: element },
    Fragment: { get: () => jsxOf(scope).Fragment },
  });
}

/** The `React` or `h` that the example imports, or else the runtime that its tsconfig names. */
function jsxOf({ variables, modules }: Scope): { createElement: Factory; Fragment: unknown } {
  const { React, h, Fragment } = variables;
  if (Object(React).createElement) return Object(React);
  if (typeof h === 'function') return { createElement: h as Factory, Fragment };
  if (!modules.jsxRuntime) throw new Missing({ code: 'module', detail: 'react/jsx-runtime' });
  const { namespace } = modules.get(modules.jsxRuntime);
  const createElement: Factory = (type, props, ...all) => {
    const { key, ...others } = { key: undefined, ...props };
    const make = (all.length > 1 ? namespace.jsxs : namespace.jsx) as Factory;
    const children = all.length > 0 ? { children: all.length > 1 ? all : all[0] } : {};
    return make(type, { ...others, ...children }, key);
  };
  return { createElement, Fragment: namespace.Fragment };
}
