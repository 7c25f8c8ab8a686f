// What compiled statements call for the syntax that engines lack.
import { Decoration } from '../compile/decoration.js';
import { defineDisposal, Resources } from '../compile/resources.js';
import { Missing } from '../judge/missing.js';
import type { Scope } from './scope.js';

type Factory = (type: unknown, props: object | null, ...children: unknown[]) => unknown;

/** Gives the resources that the example's own `using` declarations hold. */
export function addSyntaxHelpers(
  scope: Scope,
  global: typeof globalThis,
  jsxRuntime?: string,
): Resources {
  const resources = new Resources(global);
  defineDisposal(global);
  scope.variables.$resources = resources;
  Object.assign(scope.helpers, {
    newResources: () => new Resources(global),
    decoration: (...args: ConstructorParameters<typeof Decoration>) => new Decoration(...args),
    expose: (space: object, name: string, get: () => unknown, set: (value: unknown) => void) =>
      Object.defineProperty(space, name, { get, set, enumerable: true, configurable: true }),
    element: ((...args) => jsxOf(scope, jsxRuntime).createElement(...args)) satisfies Factory,
  });
  Object.defineProperty(scope.helpers, 'Fragment', {
    get: () => jsxOf(scope, jsxRuntime).Fragment,
  });
  return resources;
}

/** The `React` or `h` that the example imports, or else the runtime that its tsconfig names. */
function jsxOf(scope: Scope, runtime?: string): { createElement: Factory; Fragment: unknown } {
  const { React, h, Fragment } = scope.variables;
  if (Object(React).createElement) return Object(React);
  if (typeof h === 'function') return { createElement: h as Factory, Fragment };
  if (!runtime) throw new Missing('no library that makes JSX elements is installed');
  const module = scope.loader.get(runtime);
  const createElement: Factory = (type, props, ...all) => {
    const { key, ...others } = { key: undefined, ...props };
    const make = (all.length > 1 ? module.jsxs : module.jsx) as Factory;
    const children = all.length > 0 ? { children: all.length > 1 ? all : all[0] } : {};
    return make(type, { ...others, ...children }, key);
  };
  return { createElement, Fragment: module.Fragment };
}
