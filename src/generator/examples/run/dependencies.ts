import { REASONS } from '../reasons.js';
import type { Statement } from '../syntax/site.js';
import { chainOf, isFunction } from '../syntax/walk.js';
import type { Scope } from './scope.js';

/**
 * Follows what a statement that failed, or was not written out, could have touched. The author's
 * run differed from this one there, so a mismatch that depends on it proves nothing.
 */
export class Dependencies {
  readonly #scope: Scope;
  /** The names that each object or function may hold on to. */
  readonly #holds = new Map<string, string[]>();
  /** The variables that each function or object may assign to. */
  readonly #assigns = new Map<string, string[]>();
  /** Plain functions, which have no state of their own. */
  readonly #functions = new Set<string>();
  /** Why each variable is in doubt. */
  readonly #doubts = new Map<string, string>();
  /** Library functions that were to be called for their effect, which may be on any of the others. */
  readonly #missedCalls = new Set<string>();
  #ofAll?: string;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Why the statement's result may not be the one that its author saw. */
  doubtOf({ shape, elides }: Statement): string | undefined {
    const reached = [...this.#reach([...shape.names.used.keys()])];
    const paths = reached
      .filter((name) => this.#scope.homeOf(name) === 'library')
      .flatMap((name) =>
        (shape.names.used.get(name) ?? [undefined]).map((key) => (key ? `${name}.${key}` : name)),
      );
    const missesCall = [...this.#missedCalls].some((call) => paths.some((path) => path !== call));
    return (
      this.#ofAll ??
      reached.map((name) => this.#doubts.get(name)).find(Boolean) ??
      (elides ? REASONS.elided : missesCall ? REASONS.failed : undefined)
    );
  }

  doubtAll(reason: string): void {
    this.#ofAll ??= reason;
  }

  /** A `// ...` between statements stands for code that may have changed any object. */
  noteElision(): void {
    for (const name of this.#holds.keys()) this.#touch(name, REASONS.elided);
  }

  /** Note a statement that is over. `doubt` is what {@link doubtOf} said before it ran. */
  record(statement: Statement, doubt: string | undefined, failed: boolean): void {
    const { names, kind, value, target, calls } = statement.shape;
    const used = [...names.used.keys()];
    const reached = this.#reach(used);
    const reason = failed ? REASONS.failed : doubt;
    const defines = kind === 'function' || (value !== undefined && isFunction(value));
    if (reason && !defines) {
      const assigned = [...reached].flatMap((name) => this.#assigns.get(name) ?? []);
      for (const name of [...names.assigned, ...assigned]) this.#doubts.set(name, reason);
      for (const name of reached) {
        const isHandedOver =
          names.used.get(name)?.includes(undefined) && typeof this.#valueOf(name) === 'object';
        if (this.#scope.homeOf(name) === 'example' || isHandedOver) this.#touch(name, reason);
      }
    }
    const overwritten = target && !calls && !target.includes('.') && !failed ? [target] : [];
    for (const name of [...names.declared, ...overwritten]) {
      if (reason) this.#doubts.set(name, reason);
      else this.#doubts.delete(name);
      if (defines) this.#functions.add(name);
      else this.#functions.delete(name);
      this.#holds.delete(name);
      this.#link(name, used, names.assigned);
    }
    const [root] = value ? chainOf(value.type === 'AssignmentExpression' ? value.left : value) : [];
    if (kind === 'expression' && root?.type === 'Identifier' && !this.#functions.has(root.name)) {
      this.#link(root.name, used, names.assigned);
    }
    if (!failed || (statement.claim && !statement.claim.tentative)) return;
    // Such statements are there for their effect alone.
    if (kind === 'import' && names.declared.length === 0) this.doubtAll(REASONS.failed);
    const isOfLibrary = root?.type === 'Identifier' && this.#scope.homeOf(root.name) === 'library';
    if (kind === 'expression' && isOfLibrary) this.#missedCalls.add(target ?? root.name);
  }

  #link(name: string, held: string[], assigned: string[]): void {
    const value = this.#valueOf(name);
    if (Object(value) !== value || this.#scope.homeOf(name) !== 'example') return;
    this.#holds.set(name, [...(this.#holds.get(name) ?? []), ...held]);
    this.#assigns.set(name, [...(this.#assigns.get(name) ?? []), ...assigned]);
  }

  #touch(name: string, reason: string): void {
    const value = this.#valueOf(name);
    if (Object(value) === value && !this.#functions.has(name)) this.#doubts.set(name, reason);
  }

  #reach(names: string[]): Set<string> {
    const reached = new Set(names);
    for (const name of reached) for (const held of this.#holds.get(name) ?? []) reached.add(held);
    return reached;
  }

  #valueOf(name: string): unknown {
    try {
      return this.#scope.variables[name];
    } catch {
      return undefined;
    }
  }
}
