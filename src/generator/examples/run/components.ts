// Runs the statements that call hooks, or that give something to draw, inside components.
import type { PlannedBlock, Statement } from '../read/index.js';
import { FRAMEWORKS, type Tree } from './frameworks/index.js';
import type { Modules } from './library.js';
import { missingName } from './missing.js';
import { LOADING, type Realm, type World } from './world/index.js';

/** Runs a statement. Unless that waits, `done` or `fail` is called before it returns. */
export type Instruction = (
  done: (value: unknown) => void,
  fail: (error: unknown) => void,
  console?: unknown,
) => void;

interface Mounted {
  tree: Tree;
  container?: Element;
}

/** Of one program. */
export class Components {
  readonly #realm: Realm;
  readonly #world: World;
  readonly #modules: Modules;
  readonly #mounted = new Map<PlannedBlock, Mounted>();

  constructor(realm: Realm, world: World, modules: Modules) {
    this.#realm = realm;
    this.#world = world;
    this.#modules = modules;
  }

  /** Load what a block needs. An earlier block must not go on setting the names that it declares. */
  async enter(block: PlannedBlock): Promise<void> {
    const declaredIn = ({ statements }: PlannedBlock): Set<string> =>
      new Set(statements.flatMap(({ declares, callsHook }) => (callsHook ? declares : [])));
    const declared = new Set(block.statements.flatMap(({ declares }) => declares));
    for (const [earlier, { tree }] of this.#mounted) {
      if (declaredIn(earlier).isDisjointFrom(declared)) continue;
      tree.unmount();
      this.#mounted.delete(earlier);
    }
    const framework = FRAMEWORKS[block.framework ?? ''];
    if (!framework || (framework.draws && !this.#realm.global.document)) return;
    for (const specifier of framework.modules) await this.#modules.load(specifier);
  }

  /** Resolves when the framework has caught up with a change of state. Absent if none is running. */
  settle(): Promise<void> | undefined {
    if (this.#mounted.size === 0) return undefined;
    return new Promise((resolve) => this.#realm.global.setTimeout(resolve));
  }

  /** The instruction, run in a component if the statement calls for one. */
  around(instruction: Instruction, statement: Statement, block: PlannedBlock): Instruction {
    const { callsHook } = statement;
    const draws = block.role === 'example' && statement.draws === 'value';
    if (!block.framework || !(callsHook || draws)) return instruction;
    let mounted: Mounted;
    try {
      mounted = this.#mount(block, draws);
    } catch (error) {
      // An element is still a value where it cannot be drawn.
      return callsHook ? (_done, fail) => fail(error) : instruction;
    }

    return (done, fail, console) => {
      let [hasEnded, isRendering] = [false, false];
      let latest: { value: unknown } | undefined;
      /** Gives whether it had yet to end. */
      function end(): boolean {
        const isFirst = !hasEnded;
        hasEnded = true;
        return isFirst;
      }
      const onValue = (value: unknown): void => {
        // Its value is the one that it has once its effects have run.
        if (!latest) this.settle()?.then(() => end() && done(latest?.value));
        latest = { value };
      };
      const onError = (error: unknown): void =>
        end() ? fail(error) : this.#world.throwLate(error);
      function render(): unknown {
        const thrown: unknown[] = [];
        isRendering = true;
        instruction(
          onValue,
          (error) => (isRendering ? thrown.push(error) : onError(error)),
          console,
        );
        isRendering = false;
        // The framework may have thrown it itself, as it does to wait for something.
        if (thrown.length > 0) throw thrown[0];
        return draws ? latest?.value : undefined;
      }
      mounted.tree.add({ render, fail: onError });
    };
  }

  /** Draw the component that a statement has defined. What that throws is put down to the statement. */
  draw(component: unknown, { index }: Statement, block: PlannedBlock): Promise<void> | undefined {
    const world = this.#world;
    try {
      const { tree } = this.#mount(block, true);
      world.current = index;
      const fail = (error: unknown): void => {
        world.effectsOf(index).lateError ??= { error };
      };
      tree.add({ render: () => component, fail });
    } catch {
      // It was defined all the same.
    }
    return this.settle();
  }

  /** An effect then finds the element that a statement below it gives its reference. */
  restart(block: PlannedBlock): Promise<void> | undefined {
    const hasHooks = block.statements.some(({ callsHook }) => callsHook);
    if (hasHooks) this.#mounted.get(block)?.tree.restart?.();
    return this.settle();
  }

  #mount(block: PlannedBlock, isSeen: boolean): Mounted {
    const mounted = this.#mounted.get(block) ?? this.#create(block);
    this.#mounted.set(block, mounted);
    const { container } = mounted;
    if (isSeen && container && !container.isConnected)
      container.ownerDocument.body.append(container);
    return mounted;
  }

  #create({ framework: name = '' }: PlannedBlock): Mounted {
    const [framework, world] = [FRAMEWORKS[name], this.#world];
    const { document } = this.#realm.global;
    if (!framework || (framework.draws && !document)) throw missingName('document');
    const container = framework.draws && document.createElement('div');
    const modules = framework.modules.map((each) => this.#modules.get(each).namespace);
    const lack = (what: string): void => {
      world.effectsOf(world.current).absent ??= what;
    };
    world.current = LOADING;
    return { container, tree: framework.createTree(modules, { container, lack }) };
  }
}
