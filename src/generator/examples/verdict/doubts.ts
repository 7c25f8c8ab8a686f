// Follows what a statement that failed, or was not written out, could have touched. The author's run
// differed from this one there, so a mismatch that depends on it proves nothing.
import type { Plan, Statement } from '../read/index.js';
import type { Observation, Observations, Variable } from '../run/index.js';
import type { Reason } from './reasons.js';

const FAILED: Reason = { code: 'failed' };
const ELIDED: Reason = { code: 'elided' };

/** By index, why the result of a top statement may not be the one that its author saw. */
export function doubtsOf(plan: Plan, observations: Observations): Map<number, Reason> {
  const doubts = new Map<number, Reason>();
  const state = new Variables();
  /** These last to the end of an example. Further on, a reader may have started afresh. */
  let ofAll: Reason | undefined;
  let missedCalls: string[] = [];
  let errors: (string | undefined)[] = [];

  for (const { statements, role } of plan.blocks) {
    for (const statement of statements.filter((each) => each.role === 'top')) {
      const { index, kind, claim, declares, uses, target, root } = statement;
      const seen = observations[index];
      if (statement.followsElision) state.doubtObjects(ELIDED);
      // "// after a second" tells of time that passes for the author, and not here.
      if (seen?.hadTimeout) ofAll ??= { code: 'waiting' };
      if (!seen) continue;

      state.note(seen.variables ?? [], declares);
      const reached = state.reach(namesUsedBy(statement));
      const paths = [...reached]
        .filter((name) => state.homeOf(name) === 'library')
        .flatMap((name) => {
          const { members = [] } = uses.find((use) => use.name === name) ?? {};
          return members.length > 0 ? members.map((member) => `${name}.${member}`) : name;
        });
      const missesCall = missedCalls.some((call) => paths.some((path) => path !== call));
      // An error that is already told of a statement with no claim says nothing of this one's.
      const isEcho = claim && seen.threw && errors.includes(seen.result?.text);
      const own = statement.elides ? ELIDED : missesCall || isEcho ? FAILED : undefined;
      const doubt = ofAll ?? state.doubtOf(reached) ?? own;
      if (doubt) doubts.set(index, doubt);

      const failed = leftUndone(statement, seen, doubt);
      state.record(statement, seen, reached, failed ? FAILED : doubt);
      if (!failed || (claim && !claim.isProse)) continue;
      if (seen.threw && !seen.hindrance) errors.push(seen.result?.text);
      // Such statements are there for their effect alone, which may be on any other export.
      if (kind === 'import' && declares.length === 0) ofAll ??= FAILED;
      // A bare `await` that is lacking was there to let time pass.
      if (kind === 'expression' && statement.waits && seen.hindrance && !statement.logs)
        ofAll ??= FAILED;
      if (kind === 'expression' && root && state.homeOf(root) === 'library') {
        missedCalls.push(target ?? root);
      }
    }
    if (role === 'example') [ofAll, missedCalls, errors] = [undefined, [], []];
  }
  return doubts;
}

const namesUsedBy = ({ uses }: Statement): string[] =>
  uses.flatMap(({ name, isOptional }) => (isOptional ? [] : name));

/** Whether a statement may have left undone what it was meant to do. */
function leftUndone({ claim }: Statement, seen: Observation, doubt: Reason | undefined): boolean {
  if (seen.hindrance || seen.stop) return true;
  if (!seen.threw || seen.isMeant || seen.match?.likeness === 'same') return false;
  // Where claims are not compared, one that says "throws" is believed.
  return doubt !== undefined || !(claim?.kind === 'assertion' || (claim?.throws && !seen.match));
}

/** What is known of the variables, from statement to statement. */
class Variables {
  readonly #known = new Map<string, Variable>();
  /** The names that each object or function may hold on to, and those that it may assign to. */
  readonly #links = new Map<string, { holds: Set<string>; assigns: Set<string> }>();
  /** Plain functions, which have no state of their own. */
  readonly #functions = new Set<string>();
  readonly #doubts = new Map<string, Reason>();

  note(variables: Variable[], declared: string[]): void {
    for (const name of declared) this.#known.delete(name);
    for (const variable of variables) this.#known.set(variable.name, variable);
  }

  homeOf(name: string): Variable['home'] | undefined {
    return this.#known.get(name)?.home;
  }

  reach(names: string[]): Set<string> {
    const reached = new Set(names);
    for (const name of reached)
      for (const held of this.#links.get(name)?.holds ?? []) reached.add(held);
    return reached;
  }

  doubtOf(names: Set<string>): Reason | undefined {
    // A name that is the library's again has nothing to do with the variable that hid it.
    const own = [...names].filter((name) => this.#doubts.has(name) && !this.#isRestored(name));
    return this.#doubts.get(own[0] ?? '');
  }

  /** A `// ...` between statements stands for code that may have changed any object. */
  doubtObjects(reason: Reason): void {
    for (const name of this.#links.keys()) this.#touch(name, reason);
  }

  record(statement: Statement, seen: Observation, reached: Set<string>, reason?: Reason): void {
    const { declares, assigns, uses, kind, defines, target, calls, root } = statement;
    if (reason && !defines) {
      const assigned = [...reached].flatMap((name) => [...(this.#links.get(name)?.assigns ?? [])]);
      for (const name of [...assigns, ...assigned]) this.#doubts.set(name, reason);
      for (const name of reached) {
        const isWhole = uses.some((use) => use.name === name && use.isWhole);
        const isHandedOver = isWhole && this.#known.get(name)?.holds === 'object';
        if (this.homeOf(name) === 'example' || isHandedOver) this.#touch(name, reason);
      }
    }

    const overwrites = target && !calls && assigns.includes(target) && !seen.threw;
    for (const name of [...declares, ...(overwrites ? [target] : [])]) {
      if (reason) this.#doubts.set(name, reason);
      else this.#doubts.delete(name);
      if (defines) this.#functions.add(name);
      else this.#functions.delete(name);
      this.#links.delete(name);
      this.#link(name, statement);
    }
    if (kind === 'expression' && root && !this.#functions.has(root)) this.#link(root, statement);
  }

  #isRestored(name: string): boolean {
    const { home, holds } = this.#known.get(name) ?? {};
    return home === 'library' && holds === 'function';
  }

  #link(name: string, statement: Statement): void {
    if (!this.#known.get(name)?.holds || this.homeOf(name) !== 'example') return;
    const links = this.#links.get(name) ?? { holds: new Set(), assigns: new Set() };
    this.#links.set(name, links);
    for (const each of namesUsedBy(statement)) links.holds.add(each);
    for (const each of statement.assigns) links.assigns.add(each);
  }

  #touch(name: string, reason: Reason): void {
    if (this.#known.get(name)?.holds && !this.#functions.has(name)) this.#doubts.set(name, reason);
  }
}
