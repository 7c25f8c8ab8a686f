// A host may serve `/api/chunk/` as `/api/chunk`, from where every relative link misses. The script
// that each page runs first puts the slash back, so it has to be found from either address.
import { posix } from 'node:path';
import { homeAddress, notFoundAddress } from '../../addresses.js';
import type { Address } from '../../model.js';

const name = '_shortdoc-early.js';

/** How a page names the script, and the two places in the site where that may lead. */
export function earlyScriptOf(address: Address, base: string): { src: string; copies: Address[] } {
  if (address === notFoundAddress) return { src: `/${name}`, copies: [] };
  const depth = address.split('/').length - 2;
  // Without its slash, the home page stands outside the site: the way back in is the base path's end.
  const folder = address === homeAddress ? posix.basename(base) : depth > 1 ? '..' : '';
  const src = folder === '..' ? `../${name}` : `./${posix.join(folder, name)}`;
  const stripped = address === homeAddress ? `/${name}` : posix.join(posix.dirname(address), src);
  return { src, copies: [posix.join(address, src), stripped] };
}
