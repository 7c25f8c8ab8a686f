import { join } from 'node:path';
import type { World } from '../../world/index.js';
import type { PrivateFiles } from '../private-files.js';
import type { Rights } from '../protocol.js';

/** What one world has of Node, and what it has done with that. */
export interface Usage {
  world: World;
  rights: Rights;
  root: string;
  privateFiles: PrivateFiles;
  /** The one folder that every example may write in. */
  temporary: string;
  /** The state of each file outside it that was looked at. */
  files: Map<string, string>;
  /** It saw something that may be otherwise next time, and that is not among `files`. */
  isUnrepeatable: boolean;
  usedTemporary: boolean;
  /** It set something in Node that cannot be seen, and so cannot be put back. */
  changedNode?: boolean;
  /** What to do when the world ends. */
  undo: (() => void)[];
}

/** Where a made-up machine has its folders. They lie where writing does no harm. */
export function foldersOf({ world, temporary }: Usage) {
  const name = world.circumstances.machine?.name;
  if (!name) return undefined;
  const home = join(temporary, 'home', name);
  return { home, cwd: join(home, `work-of-${name}`), temporary: join(temporary, name) };
}

/** A copy of a module in which some members are replaced. Getters are not called for it. */
export function withMembers<Module extends object>(module: Module, members: object): Module {
  const fields = [module, members].flatMap((each) =>
    Object.entries(Object.getOwnPropertyDescriptors(each)),
  );
  // The permission model freezes some modules.
  const thawed = fields.map(([name, field]) => [
    name,
    { ...field, configurable: true, ...('value' in field && { writable: true }) },
  ]);
  return Object.create(Object.getPrototypeOf(module), Object.fromEntries(thawed));
}

/** Something like a fact of this machine, as it is on another. */
export function otherwise<Fact>(fact: Fact, name: string): Fact {
  if (typeof fact === 'string') return `${fact}-${name}` as Fact;
  if (typeof fact === 'number') return (fact + name.length) as Fact;
  if (Array.isArray(fact)) return [...fact, ...fact].map((each) => otherwise(each, name)) as Fact;
  if (Object(fact) !== fact) return fact;
  const fields = Object.entries(fact as object).map(([key, each]) => [key, otherwise(each, name)]);
  return Object.fromEntries(fields);
}
