import type { EventEmitter } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { isAbsolute, join } from 'node:path';
import process from 'node:process';
import { Missing } from '../../missing.js';
import type { Job } from '../../observation.js';
import { type Platform, replaceAll, Snapshot, USUAL, type World } from '../../world/index.js';
import type { Rights, Workload } from '../protocol.js';
import { Dom } from './dom.js';
import { watchFiles } from './files.js';
import { act, installGuard } from './guard.js';
import { createNavigator } from './machine.js';
import { createModules, watchSetters } from './modules.js';
import { createProcess } from './process.js';
import type { Usage } from './usage.js';

/** Node, as each world of a sandbox finds it. */
export class NodePlatform {
  workload!: Workload;
  /** Of the latest job in the usual world. */
  usual?: Usage;
  readonly #place: Pick<Usage, 'rights' | 'temporary'>;
  readonly #modules = createModules(
    () => this.#usage,
    (specifier) => this.#require(specifier),
  );
  readonly #loaded = new Snapshot({ readsSettings: true });
  #usage!: Usage;
  #isInWorld = false;
  #process?: EventEmitter;
  /** The DOM of the job that is running, if it has one. */
  #dom?: Dom;
  readonly #doms = new Map<string, Dom>();

  constructor(rights: Rights, temporary: string) {
    this.#place = { rights, temporary };
    installGuard(() => this.#usage);
    watchFiles(() => (this.#isInWorld ? this.#usage : undefined));
    watchSetters(process, () => this.#usage);
    replaceAll(globalThis, { navigator: createNavigator(navigator, () => this.#usage) });
    // Without a file to keep it in, Node has the name and no storage.
    Reflect.deleteProperty(globalThis, 'localStorage');
    this.#watchStorage();

    // What an example leaves rejected, or throws from a callback, is not this process's fault.
    process.on('unhandledRejection', (...args) =>
      this.#process?.emit('unhandledRejection', ...args),
    );
    process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
      // Node refuses some calls from inside callbacks of its own.
      if (error?.code === 'ERR_ACCESS_DENIED') this.#usage?.world.refuse('write');
      if (!this.#process?.emit('uncaughtException', error)) this.#usage?.world.throwLate(error);
    });
  }

  /** Call it before each job. Throws if the project's DOM cannot be loaded. */
  prepare({ hasDom }: Job): void {
    const folder = hasDom && this.workload.dom;
    const load = (from: string): Dom => new Dom(from, () => this.#usage.world);
    this.#dom = undefined;
    if (folder) this.#dom = this.#doms.getOrInsertComputed(folder, load);
  }

  enter(world: World): Platform {
    const { root, privateFiles } = this.workload;
    const notes = { files: new Map(), isUnrepeatable: false, usedTemporary: false, undo: [] };
    const usage: Usage = { ...this.#place, ...notes, world, root, privateFiles };
    if (world.circumstances === USUAL) this.usual = usage;
    [this.#usage, this.#process, this.#isInWorld] = [usage, undefined, true];
    if (process.cwd() !== root) process.chdir(root);
    Object.defineProperty(globalThis, 'process', {
      get: () => this.#require('process'),
      set: (value) => replaceAll(globalThis, { process: value }),
    });
    const close = this.#dom?.open();
    // What it takes to make a page is none of the example's doing.
    world.readings.clear();
    return {
      require: (specifier) => this.#require(specifier),
      close,
      leave: () => this.#leave(usage),
    };
  }

  #watchStorage(): void {
    const field = Object.getOwnPropertyDescriptor(globalThis, 'sessionStorage');
    const get = (): Storage => {
      const storage: Storage = field?.get?.call(globalThis);
      this.#usage.undo.push(() => storage.clear());
      return storage;
    };
    if (field?.get) Object.defineProperty(globalThis, 'sessionStorage', { ...field, get });
  }

  #require(specifier: string): unknown {
    const name = specifier.replace(/^node:/, '');
    if (name === 'console') return globalThis.console;
    if (name === 'process') {
      this.#process ??= createProcess(this.#usage, (each) => this.#require(each));
      return this.#process;
    }
    // Compiled add-ons cannot be bundled, so the bundle names them by their paths.
    if (isAbsolute(specifier) && specifier.endsWith('.node')) {
      if (this.#place.rights === 'guarded') act(this.#usage, 'add-on');
      this.#usage.isUnrepeatable = true;
      return createRequire(specifier)(specifier);
    }
    if (!isBuiltin(specifier)) throw new Missing({ code: 'module', detail: specifier });
    const module = this.#modules(specifier);
    this.#loaded.add(module, 2);
    return module;
  }

  #leave({ world, undo, usedTemporary, temporary, changedNode }: Usage): boolean {
    this.#isInWorld = false;
    for (const step of undo.reverse()) step();
    if (world.readings.has('clock')) {
      performance.clearMarks();
      performance.clearMeasures();
    }
    for (const name of usedTemporary ? readdirSync(temporary) : []) {
      rmSync(join(temporary, name), { recursive: true, force: true });
    }
    // What it started may still be running.
    return this.#loaded.restore() && !world.acted && !changedNode;
  }
}
