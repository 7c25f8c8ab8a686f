// Draws an example in this frame and leaves it running, on the real clock.
import {
  type Plan,
  type PlannedBlock,
  partsOfPlan,
} from '../../../generator/examples/read/index.js';
import { type Library, runBlocks, USUAL, World } from '../../../generator/examples/run/index.js';
import type { Look, Orders } from '../sandbox/protocol.js';
import { createRealm, enterBrowser } from './realm.js';

const [MIN_OVERLAY_HEIGHT, MAX_HEIGHT, PADDING] = [320, 640, 12];

/** They yield to any rule of the library's own. */
const DEFAULTS = `:where(html) { font-size: 15px; line-height: 1.45 }
:where(body) { display: flow-root; margin: 0; padding: ${PADDING}px }`;

export function setLook(look: Look): null {
  Object.assign(document.documentElement.style, look);
  return null;
}

/** Gives whether all went well. */
export async function drawPreview(
  whole: Plan,
  { library, css = '' }: { library: Library; css?: string },
  tell: (progress: Orders['preview']['progress']) => void,
): Promise<boolean> {
  const realm = createRealm();
  const world = new World(realm, USUAL);
  const { require } = enterBrowser(world);
  document.head.append(
    Object.assign(document.createElement('style'), { textContent: DEFAULTS + css }),
  );
  keepPageStill();
  // What an example throws is not the page's fault.
  addEventListener('error', (event) => event.preventDefault());
  addEventListener('unhandledrejection', (event) => event.preventDefault());

  const block = whole.blocks.at(-1) as PlannedBlock;
  const modules = library.copy(require);
  const plan = partsOfPlan(whole)(block);
  const seen = await runBlocks({ plan }, { realm, world, modules, isPreview: true });
  const drawn = block.statements.filter(({ draws, index }) => draws || seen[index]?.isElement);
  if (drawn.length === 0 || drawn.some(({ index }) => seen[index]?.threw ?? !seen[index]))
    return false;

  let height: number | undefined;
  function measure(): void {
    const hasFailed = block.statements.some(({ index }) => world.effectsOf(index).lateError);
    const now = contentHeight();
    if (hasFailed) tell({ hasFailed });
    else if (now !== height) tell({ height: now });
    height = now;
  }
  new ResizeObserver(measure).observe(document.body);
  new MutationObserver(measure).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
  });
  measure();
  return true;
}

/** With what floats above the rest, such as a menu or a dialog. It is 0 while nothing is to be seen. */
function contentHeight(): number {
  const { body } = document;
  const height = Math.ceil(body.getBoundingClientRect().height);
  const bottoms = Array.from(body.querySelectorAll('*'), (element) => {
    const { position } = getComputedStyle(element);
    if (position !== 'fixed' && position !== 'absolute') return 0;
    const box = element.getBoundingClientRect();
    if (box.height <= 1) return 0;
    // What fills the frame would make it grow without end.
    const isOverlay = position === 'fixed' || box.bottom === innerHeight;
    return isOverlay ? MIN_OVERLAY_HEIGHT : Math.ceil(box.bottom + scrollY) + PADDING;
  });
  const needed = bottoms.reduce((most, each) => Math.max(most, each), height);
  return needed <= 2 * PADDING ? 0 : Math.min(needed, MAX_HEIGHT);
}

/** Until the reader turns to a preview, it may neither take the focus nor scroll the page. */
function keepPageStill(): void {
  const methods = [
    [HTMLElement.prototype, 'focus'],
    [Element.prototype, 'scrollIntoView'],
  ] as const;
  for (const [owner, name] of methods) {
    const apply: ProxyHandler<() => void>['apply'] = (...args) =>
      document.hasFocus() ? Reflect.apply(...args) : undefined;
    Reflect.set(owner, name, new Proxy(Reflect.get(owner, name), { apply }));
  }
}
