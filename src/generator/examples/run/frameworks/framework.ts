import type { Namespace } from '../library.js';

/** What it takes to run examples inside the components of one framework. */
export interface Framework {
  /** What it needs of the project's own packages. The first supplies the names of `lends`. */
  modules: string[];
  /** The names that its users' examples seldom import. */
  lends: RegExp;
  /** It draws JSX from a runtime of such a name, and cannot run without a DOM. */
  draws?: RegExp;
  /** `modules` are loaded, in the order in which they were named. */
  createTree(modules: Namespace[], surroundings: Surroundings): Tree;
}

export interface Surroundings {
  /** Where to draw. Present if the framework draws. */
  container?: Element;
  /** Tell of something that a whole application would have supplied. */
  lack(what: string): void;
}

/** The components of one block, each inside the one before it. */
export interface Tree {
  add(part: Part): void;
  /** Start them all anew and together, as a page does when it loads. */
  restart?(): void;
  unmount(): void;
}

/** The body of one component. */
export interface Part {
  /** Runs whenever the framework says. Gives what to draw: an element, a component or nothing. */
  render(): unknown;
  /** Hears of what its body, its effects or what it draws has thrown. */
  fail(error: unknown): void;
}
