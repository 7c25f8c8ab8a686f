// An example drawn in the page, in a frame of its own.
import type { ExampleData } from '../../generator/site/live/settings.js';
import { exampleData } from '../browser/copy.js';
import { currentTheme } from '../browser/theme.js';
import { startSandbox } from './sandbox/order.js';
import type { Look, Report } from './sandbox/protocol.js';

/** Each preview's frame, and the one that is being drawn out of sight to take its place. Aborting closes one. */
const frames = new Map<Element, { shown?: AbortController; next?: AbortController }>();

function lookOf(host: Element): Look {
  const { color, backgroundColor, fontFamily } = getComputedStyle(host);
  return { color, backgroundColor, fontFamily, colorScheme: currentTheme() };
}

export function removePreview(host: HTMLElement): void {
  const { shown, next } = frames.get(host) ?? {};
  shown?.abort();
  next?.abort();
  frames.delete(host);
  host.classList.remove('drawn');
}

/** Draw some code in a `.sd-preview`, in place of what is there. It takes no room unless all goes well. */
export function showPreview(host: HTMLElement, example = exampleData(host)): Promise<void> {
  removePreview(host);
  return redrawPreview(host, example);
}

/** What is there stays until the code has been drawn, since code that is being typed often fails. */
export async function redrawPreview(host: HTMLElement, example: ExampleData): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const own = frames.get(host) ?? {};
  own.next?.abort();
  frames.set(host, Object.assign(own, { next: controller }));
  const sandbox = await startSandbox(host).catch(() => undefined);
  if (!sandbox || signal.aborted) return sandbox?.close();
  signal.addEventListener('abort', () => sandbox.close());

  function hear(report: Report<'preview' | 'look'>): void {
    const news = 'progress' in report ? report.progress : undefined;
    if (news && 'height' in news) {
      if (own.next === controller) {
        own.shown?.abort();
        [own.shown, own.next] = [controller, undefined];
      }
      host.style.setProperty('--sd-preview-height', `${Number(news.height)}px`);
      host.classList.toggle('drawn', news.height > 0);
    } else if (!('answer' in report) || report.answer === false) {
      controller.abort();
      if (own.shown === controller) host.classList.remove('drawn');
    }
  }
  sandbox.send('preview', { example, look: lookOf(host) }, hear);

  const follow = (): void => sandbox.send('look', lookOf(host), hear);
  const observer = new MutationObserver(follow);
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', follow, { signal });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** For an example that has come into view. One that is being edited is the reader's to run. */
export function revealPreview(example: Element): void {
  const host = example.querySelector<HTMLElement>('.sd-preview');
  if (host && !example.classList.contains('sd-live')) void showPreview(host);
}
