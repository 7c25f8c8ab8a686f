// A new DOM for each world that asks for one, from the project's own jsdom or happy-dom.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';
import { prototypesOf } from '../../../compare/index.js';
import { preparePage, replaceAll, Snapshot, type World } from '../../world/index.js';

type Page = typeof globalThis & { happyDOM?: { abort(): void } };

interface DomPackage {
  JSDOM: new (html: string, options: object) => { window: Page };
  VirtualConsole: new () => object;
  GlobalWindow: new (options: object) => Page;
}

const ADDRESS = 'http://localhost/';
/** Beside its classes. Names such as `name` and `event` would make fragments run. */
const GLOBALS =
  /^(?:[A-Z]|(?:window|self|document|location|history|screen|customElements|matchMedia|alert|get(?:ComputedStyle|Selection)|inner(?:Width|Height)|\w+(?:Storage|AnimationFrame|EventListener)|dispatchEvent)$)/;
/** Node has these too, and the DOM accepts only its own. */
const REPLACED = /^(?:(?:Custom|Message)?Event|EventTarget|navigator|\w+Storage)$/;

/** It is loaded once, and outside any world, so that what it keeps of the globals is Node's own. */
export class Dom {
  readonly #package: DomPackage;
  readonly #world: () => World;
  /** happy-dom's classes outlive its windows. */
  #classes?: Snapshot;

  constructor(folder: string, world: () => World) {
    this.#world = world;
    replaceAll(globalThis, { process });
    this.#package = createRequire(join(folder, 'package.json'))(folder);
  }

  /** Adds to the globals, which the world puts back. Gives a function that closes the page. */
  open(): () => boolean {
    const { JSDOM, VirtualConsole, GlobalWindow } = this.#package;
    const options = { url: ADDRESS, pretendToBeVisual: true };
    const window = JSDOM
      ? new JSDOM('<!doctype html>', { ...options, virtualConsole: new VirtualConsole() }).window
      : new GlobalWindow({ url: ADDRESS });
    preparePage(window, this.#world);
    if (!JSDOM) this.#classes ??= new Snapshot().add(this.#package, 1);
    window.addEventListener('error', (event) => this.#world().throwLate(event.error));
    replaceAll(window, { console });

    for (const name of namesOf(window)) {
      if (name in globalThis ? !REPLACED.test(name) : !GLOBALS.test(name)) continue;
      const isMethod = /^[a-z]/.test(name) && typeof Reflect.get(window, name) === 'function';
      Object.defineProperty(globalThis, name, {
        get: () => (isMethod ? Reflect.get(window, name).bind(window) : Reflect.get(window, name)),
        set: (value) => replaceAll(window, { [name]: value }),
        configurable: true,
      });
    }
    return () => {
      if (window.happyDOM) window.happyDOM.abort();
      else window.close();
      return this.#classes?.restore() ?? true;
    };
  }
}

const namesOf = (object: object): string[] =>
  [object, ...prototypesOf(object)].flatMap((each) => Object.getOwnPropertyNames(each));
