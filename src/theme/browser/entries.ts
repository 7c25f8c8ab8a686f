import { copy } from './copy.js';
import { echo } from './echo.js';

const selectors = { entry: '.sd-entry', section: '.sd-section > h2' };
type Unit = keyof typeof selectors;

const all = (unit: Unit): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(selectors[unit]),
];
const topOf = (element: Element): number => element.getBoundingClientRect().top;
const readingLine = (): number =>
  Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);

/** The entry or heading that has the focus or was linked to, unless it is scrolled out of sight. */
function selected(): Element | undefined {
  const either = `:is(${selectors.entry}, ${selectors.section})`;
  const found =
    document.activeElement?.closest(either) ?? document.querySelector(`${either}:target`);
  const box = found?.getBoundingClientRect();
  return found && box && box.bottom > readingLine() && box.top < innerHeight ? found : undefined;
}

export function moveBy(unit: Unit, direction: 'next' | 'previous'): void {
  const current = selected();
  const from = current ? topOf(current) : readingLine() - 1;
  const target =
    direction === 'next'
      ? all(unit).find((one) => topOf(one) > from)
      : all(unit).findLast((one) => topOf(one) < from);
  if (target) {
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: unit === 'section' ? 'start' : 'nearest' });
  } else echo(`No ${direction} ${unit}`);
}

/** Whether an entry itself has the focus, or is linked to while nothing has. */
export const isOnEntry = (): boolean =>
  document.activeElement === document.body
    ? selected()?.matches(selectors.entry) === true
    : document.activeElement?.matches(selectors.entry) === true;

export function openEntry(): void {
  (document.activeElement?.closest(selectors.entry) ?? selected())
    ?.querySelector<HTMLElement>('.sd-entry-head a')
    ?.click();
}

/** Copies the name of the selected entry, or else of the first in sight. */
export function copyEntryName(): void {
  const current = selected();
  const from = current ? topOf(current) : readingLine();
  const entry = all('entry').find((one) => one.getBoundingClientRect().bottom > from + 1);
  const name = entry?.querySelector('.sd-entry-head a')?.textContent;
  if (name) void copy(name, name);
}
