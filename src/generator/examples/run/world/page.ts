// A page as examples have it. It is empty and has no user, so what is asked of it in vain is noted:
// the author's page had more, and a failure that follows proves nothing.
import { INSPECT, prototypesOf } from '../../compare/index.js';
import { type Method, replaceAll } from './replace.js';
import type { World } from './world.js';

const FINDS = /^(?:querySelector(?:All)?|getElements?By\w+)$/;
const LISTENS = /^addEventListener$/;
const MEASURES = /^(?:(?:offset|client|scroll)(?:Width|Height|Top|Left)|getBoundingClientRect)$/;

export function preparePage(window: typeof globalThis, world: () => World): void {
  const effects = () => world().effectsOf(world().current);
  const note = (what: string): void => {
    effects().absent ??= what;
  };
  addLacking(window, note);
  const { Element, HTMLElement, EventTarget, document } = window;
  const listen = (): void => {
    effects().listens = true;
  };
  observe(window, LISTENS, listen);
  // Some DOMs share their classes between windows.
  if (Object.hasOwn(Element.prototype, INSPECT)) return;

  replaceAll(Element.prototype, {
    [INSPECT](this: Element) {
      return this.outerHTML;
    },
  });
  for (const owner of prototypesOf(document)) {
    observe(owner, FINDS, (found, [query]) => {
      if (!found || Object(found).length === 0) note(`${query}`);
    });
  }
  for (const { prototype } of [Element, HTMLElement]) {
    observe(prototype, MEASURES, (_size, _args, name) => note(name));
  }
  observe(EventTarget.prototype, LISTENS, listen);
}

/** Hear of each call of some methods and getters. */
function observe(
  owner: object,
  names: RegExp,
  hear: (result: unknown, args: unknown[], name: string) => void,
): void {
  for (const [name, field] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (!names.test(name) || !(field.get || typeof field.value === 'function')) continue;
    const part = field.get ? 'get' : 'value';
    const apply = (target: Method, self: unknown, args: unknown[]): unknown => {
      const result = Reflect.apply(target, self, args);
      hear(result, args, name);
      return result;
    };
    Object.defineProperty(owner, name, { ...field, [part]: new Proxy(field[part], { apply }) });
  }
}

/** What every browser has, where the DOM lacks it. No media query matches, and nothing ever moves. */
function addLacking(window: typeof globalThis, note: (what: string) => void): void {
  const nothing = (): void => {};
  const observer = (name: string) =>
    class {
      observe = (): void => note(name);
      unobserve = nothing;
      disconnect = nothing;
      takeRecords = (): never[] => [];
    };
  function matchMedia(media: string): object {
    note('matchMedia');
    const fields = { media, matches: false, addListener: nothing, removeListener: nothing };
    return Object.assign(new window.EventTarget(), fields);
  }
  const [ResizeObserver, IntersectionObserver] = ['Resize', 'Intersection'].map((kind) =>
    observer(`${kind}Observer`),
  );
  let copied = '';
  const clipboard = {
    readText: async () => copied,
    async writeText(text: string) {
      copied = `${text}`;
    },
  };
  const additions = [
    [window.navigator, { clipboard }],
    [window, { matchMedia, ResizeObserver, IntersectionObserver }],
    [window.Element.prototype, { scrollIntoView: nothing, scrollTo: nothing }],
  ] as const;
  for (const [owner, members] of additions) {
    const lacking = Object.entries(members).filter(([name]) => !(name in owner));
    replaceAll(owner, Object.fromEntries(lacking));
  }
}
