import type { EventEmitter } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { isAbsolute, join } from 'node:path';
import process from 'node:process';
import { missingModule } from '../../judge/missing.js';
import { USUAL } from '../../world/circumstances.js';
import { refusalOf } from '../../world/refusal.js';
import { replaceAll } from '../../world/replace.js';
import { Snapshot } from '../../world/snapshot.js';
import type { Furniture } from '../../world/stage.js';
import type { World } from '../../world/world.js';
import type { Rights } from '../protocol.js';
import { WRITES } from './files.js';
import { act, installGuard } from './guard.js';
import { createModules } from './modules.js';
import { createProcess } from './process.js';
import type { Visit } from './visit.js';

/** Node, as each world of a sandbox finds it. */
export class Platform {
  root = '';
  /** The dealings of the latest example in the usual world. */
  usual?: Visit;
  readonly #place: Pick<Visit, 'rights' | 'temporary'>;
  readonly #modules = createModules(
    () => this.#visit,
    (specifier) => this.#require(specifier),
  );
  #visit!: Visit;
  #process?: EventEmitter;
  #loaded = new Snapshot();

  constructor(rights: Rights, temporary: string) {
    this.#place = { rights, temporary };
    installGuard(() => this.#visit);
    // What an example leaves rejected, or throws from a callback, is not this process's fault.
    process.on('unhandledRejection', (...args) =>
      this.#process?.emit('unhandledRejection', ...args),
    );
    process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
      // Node 20 refuses some calls, such as `rm`, from inside callbacks of its own.
      if (error?.code === 'ERR_ACCESS_DENIED') this.#visit?.world.refuse(refusalOf(WRITES));
      if (!this.#process?.emit('uncaughtException', error)) this.#visit?.world.throwLate(error);
    });
  }

  furnish(world: World): Furniture {
    const { root } = this;
    const notes = { files: new Map(), unrepeatable: false, usedTemporary: false, undo: [] };
    const visit: Visit = { ...this.#place, ...notes, world, root };
    if (world.circumstances === USUAL) this.usual = visit;
    [this.#visit, this.#process, this.#loaded] = [visit, undefined, new Snapshot()];
    if (process.cwd() !== root) process.chdir(root);
    Object.defineProperty(globalThis, 'process', {
      get: () => this.#require('process'),
      set: (value) => replaceAll(globalThis, { process: value }),
    });
    return { require: (specifier) => this.#require(specifier), remove: () => this.#leave(visit) };
  }

  #require(specifier: string): unknown {
    const name = specifier.replace(/^node:/, '');
    if (name === 'console') return globalThis.console;
    if (name === 'process') {
      this.#process ??= createProcess(this.#visit, (each) => this.#require(each));
      return this.#process;
    }
    // Compiled add-ons cannot be bundled, so the bundle names them by their paths.
    if (isAbsolute(specifier) && specifier.endsWith('.node')) {
      if (this.#place.rights === 'guarded') act(this.#visit, 'loads a compiled add-on');
      this.#visit.unrepeatable = true;
      return createRequire(specifier)(specifier);
    }
    if (!isBuiltin(specifier)) throw missingModule(specifier);
    const module = this.#modules(specifier);
    this.#loaded.add(module, 1);
    return module;
  }

  #leave({ world, undo, usedTemporary, temporary }: Visit): boolean {
    for (const step of undo.reverse()) step();
    if (world.readings.has('clock')) {
      performance.clearMarks();
      performance.clearMeasures();
    }
    for (const name of usedTemporary ? readdirSync(temporary) : []) {
      rmSync(join(temporary, name), { recursive: true, force: true });
    }
    // What it started may still be running.
    return this.#loaded.restore() && !world.acted;
  }
}
