// Page addresses are a promise to readers: every one is spelled here.
import type { Address } from './model.js';

export const homeAddress: Address = '/';
export const apiAddress: Address = '/api/';
export const manualAddress: Address = '/manual/';
export const playgroundAddress: Address = '/playground/';

export const symbolAddress = (id: string): Address => `${apiAddress}${id}/`;
export const groupAddress = (slug: string): Address => `/groups/${slug}/`;
export const manualPageAddress = (slug: string): Address => `${manualAddress}${slug}/`;
export const indexAddress = (index: 'functions' | 'keys' | 'concepts'): Address =>
  `/indexes/${index}/`;
export const changesAddress: Address = '/changes/';
/** The folder of an earlier release, from the site's root. */
export const releasePath = (version: string): string => `v/${encodeURIComponent(version)}/`;
export const notFoundAddress: Address = '/404.html';

/** In an output folder, the list of the files that shortdoc wrote there. */
export const RECORD_FILE = '.shortdoc';

/** Where the site's scripts, styles and indexes are. */
export const assetAddress = (name: string): Address => `/_shortdoc/${name}`;

/** Undoes percent-encoding, leaving malformed text as it is, as browsers do. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The file that a static host serves for an address without a query or anchor. */
export function fileOf(address: Address): string {
  const path = decoded(address.slice(1));
  return address.endsWith('/') ? `${path}index.html` : path;
}
