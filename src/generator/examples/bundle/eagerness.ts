// A module may wait to run until one of its exports is used, if nothing can tell the difference.
import { isBuiltin } from 'node:module';
import { HOSTED, idOf, type Module, own, requestedBy } from './load/format.js';

/** Set `eager` and `needs`. A module that is marked eager on the way in has effects. */
export function settleEagerness(modules: Record<string, Module>): void {
  const requestsOf = (id: string): string[] => requestedBy(own(modules, id));
  for (const module of Object.values(modules)) {
    if (module.esm?.awaits) module.eager = true;
    // Whatever its package says of effects, `import './setup.js'` is there for them.
    for (const specifier of module.esm?.bare ?? []) {
      const target = own(modules, idOf(module, specifier));
      if (target && !target.esm?.declares) target.eager = true;
    }
  }
  const setsOff = (id: string): boolean => {
    const module = own(modules, id);
    return module ? module.eager || module.needs.length > 0 : !isBuiltin(id.slice(HOSTED.length));
  };
  for (const group of cycles(Object.keys(modules), requestsOf)) {
    const members = group.flatMap((id) => own(modules, id) ?? []);
    // Which module of a cycle runs first decides whether it works, so they keep Node's order.
    const isCycle = group.some((id) => requestsOf(id).includes(group[0] as string));
    for (const module of members) module.eager ||= isCycle;
    for (const id of group) {
      const module = own(modules, id);
      if (module) module.needs = requestsOf(id).filter(setsOff);
    }
  }
}

/** The strongly connected components of a graph, each after those that it leads to. */
function cycles(ids: string[], next: (id: string) => string[]): string[][] {
  const groups: string[][] = [];
  const stack: string[] = [];
  const depths = new Map<string, number>();
  function visit(id: string): number {
    const known = depths.get(id);
    if (known !== undefined) return known;
    const depth = stack.push(id) - 1;
    depths.set(id, depth);
    const lowest = next(id).reduce((least, each) => Math.min(least, visit(each)), depth);
    if (lowest < depth) return lowest;
    const group = stack.splice(depth);
    for (const each of group) depths.set(each, Number.POSITIVE_INFINITY);
    groups.push(group);
    return Number.POSITIVE_INFINITY;
  }
  for (const id of ids) visit(id);
  return groups;
}
