import { compileStatement, type Instruction, inScope } from '../compile/instruction.js';
import { Unparsed } from '../judge/fragment.js';
import type { Site, Statement } from '../syntax/site.js';
import { LOADING } from '../world/world.js';
import type { Bench } from './bench.js';
import type { Scope } from './scope.js';

/** Makes code run in the scope of one example. */
export class Executor {
  readonly #bench: Bench;
  readonly #scope: Scope;

  constructor(bench: Bench, scope: Scope) {
    this.#bench = bench;
    this.#scope = scope;
  }

  evaluate(expression: string): unknown {
    return this.#inScope(inScope(`(${expression}\n)`));
  }

  /** The instruction of a fragment only fails, with what it lacks. */
  instructionFor(code: string, statement: Statement): Instruction {
    try {
      if (statement.syntaxError) throw new Unparsed(statement.syntaxError);
      this.#bench.world.current = LOADING;
      this.#prepare(statement);
      return this.#compile(code, statement);
    } catch (error) {
      return (_done, fail) => fail(error);
    }
  }

  #prepare(statement: Statement): void {
    this.#scope.offer([statement, ...statement.inner].flatMap(wordsOfClaim));
    try {
      this.#scope.prepare(statement);
    } catch (error) {
      // So that the statement is still known for one that calls the library.
      this.#scope.offer([...statement.shape.names.used.keys()]);
      if (!claimsUnknownName(statement)) throw error;
    }
  }

  #compile(code: string, statement: Statement): Instruction {
    const ownConsole = statement.shape.names.used.has('console') && !this.#scope.homeOf('console');
    try {
      const source = compileStatement(code, statement, { ...this.#bench.dialect, ownConsole });
      return this.#inScope(source) as Instruction;
    } catch (error) {
      throw new Unparsed((error as Error).message);
    }
  }

  #inScope(source: string): unknown {
    return (this.#bench.realm.evaluate(source) as () => unknown).call(this.#scope.variables);
  }
}

export function claimsUnknownName({ claim }: Site): boolean {
  return /\bReferenceError\b/.test(claim?.text ?? '');
}

/** The words of a claim that may be names in the example's scope. */
export function wordsOfClaim({ claim }: Site): string[] {
  if (!claim || claim.kind || claim.tentative) return [];
  const unquoted = claim.text.replace(/(['"]).*?\1/g, '');
  return unquoted.match(/(?<![\w$.])[A-Za-z_$][\w$]*(?=$|\s*[^\s\w:])/g) ?? [];
}
