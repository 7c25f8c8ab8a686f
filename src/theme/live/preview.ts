// An example drawn in the page, in a frame of its own.
import type { ExampleData } from '../../generator/site/live/settings.js';
import { exampleData } from '../browser/copy.js';
import { currentTheme } from '../browser/theme.js';
import type { Sandbox } from './sandbox/frame.js';
import { startSandbox } from './sandbox/order.js';
import type { Look, Report } from './sandbox/protocol.js';

const shown = new Map<Element, { sandbox?: Sandbox; controller: AbortController }>();

function lookOf(host: Element): Look {
  const { color, backgroundColor, fontFamily } = getComputedStyle(host);
  return { color, backgroundColor, fontFamily, colorScheme: currentTheme() };
}

export function removePreview(host: HTMLElement): void {
  const { sandbox, controller } = shown.get(host) ?? {};
  controller?.abort();
  sandbox?.close();
  shown.delete(host);
  host.classList.remove('drawn');
}

/** Draw some code in a `.sd-preview`, in place of what is there. It takes no room unless all goes well. */
export async function showPreview(
  host: HTMLElement,
  example: ExampleData = exampleData(host),
): Promise<void> {
  removePreview(host);
  const controller = new AbortController();
  const { signal } = controller;
  shown.set(host, { controller });
  const sandbox = await startSandbox(host).catch(() => undefined);
  if (!sandbox || signal.aborted) return sandbox?.close();
  shown.set(host, { controller, sandbox });

  function hear(report: Report<'preview' | 'look'>): void {
    const news = 'progress' in report ? report.progress : undefined;
    if (news && 'height' in news) {
      host.style.setProperty('--sd-preview-height', `${Number(news.height)}px`);
      host.classList.toggle('drawn', news.height > 0);
    } else if (!('answer' in report) || report.answer === false) removePreview(host);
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
