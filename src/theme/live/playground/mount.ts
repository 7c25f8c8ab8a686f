import type { MountPlayground, PlaygroundContext } from '../../../generator/playground.js';
import type { CustomPlayground, LiveSettings } from '../../../generator/site/live/settings.js';
import { element, urlOf } from '../../browser/dom.js';
import { loadPlaces } from '../../browser/search/find.js';
import { runLive } from '../run.js';
import { loadSettings } from '../settings.js';

async function createContext({ starter }: LiveSettings): Promise<PlaygroundContext> {
  const exported = (await loadPlaces()).filter(({ kind }) => kind !== 'group' && kind !== 'manual');
  // Where two entry points export one name, the main one wins.
  const ranked = exported.toSorted((a, b) => Number(!a.from) - Number(!b.from));
  const pages = new Map(ranked.map(({ name, address }) => [name, address]));
  return {
    pageOf(name) {
      const address = pages.get(name);
      return address && urlOf(address);
    },
    run: (code, { setup, values } = {}) =>
      runLive({ ...starter, symbol: undefined, code, setup: setup ? [setup] : [] }, { values }),
  };
}

function loadStyle(href: string): Promise<unknown> {
  const link = document.head.appendChild(element('link', { rel: 'stylesheet', href }));
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => reject(new Error('its style sheet could not be loaded'));
  });
}

async function mountCustom(
  host: HTMLElement,
  { script, style }: CustomPlayground,
  settings: LiveSettings,
): Promise<void> {
  const [module, context] = await Promise.all([
    import(urlOf(script)) as Promise<{ default: MountPlayground }>,
    createContext(settings),
    style && loadStyle(urlOf(style)),
  ]);
  await module.default(host, context);
}

/** Start the site's own playground, or else the default one. */
export async function mountPlayground(host: HTMLElement): Promise<void> {
  const explain = (text: string): void =>
    host.replaceChildren(element('p', { class: 'sd-lead sd-no-script', role: 'alert' }, text));
  try {
    const settings = await loadSettings();
    const { playground, unavailable, starter } = settings;
    if (playground) await mountCustom(host, playground, settings);
    else if (unavailable) explain(`The playground cannot run here: ${unavailable}.`);
    else (await import('./scratchpad.js')).mountScratchpad(host, starter);
  } catch (error) {
    explain(`The playground could not start: ${(error as Error).message}`);
    reportError(error);
  }
}
