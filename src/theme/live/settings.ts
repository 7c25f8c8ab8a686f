import type { Address } from '../../generator/model.js';
import { type LiveSettings, liveSettingsAddress } from '../../generator/site/live/settings.js';
import { urlOf } from '../browser/dom.js';

/** Calls `load` once, or again if it failed. */
export function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => {
    loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}

export async function fetchText(address: Address, cache?: RequestCache): Promise<string> {
  const response = await fetch(urlOf(address), { cache });
  if (!response.ok) throw new Error(`${address} could not be loaded (${response.status})`);
  return response.text();
}

/** An old copy would name scripts that are gone, so the server is always asked. */
export const loadSettings = once<LiveSettings>(async () =>
  JSON.parse(await fetchText(liveSettingsAddress, 'no-cache')),
);
