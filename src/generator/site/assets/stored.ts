import { createHash } from 'node:crypto';
import { assetAddress } from '../../addresses.js';
import type { Address, StoredFile } from '../../model.js';

export const stored = (content: string | Uint8Array): StoredFile =>
  typeof content === 'string'
    ? { content }
    : { content: Buffer.from(content).toString('base64'), encoding: 'base64' };

/** A file named by its content, so that no browser keeps an old version. */
export function hashed(
  stem: string,
  extension: string,
  content: string | Uint8Array,
): [Address, StoredFile] {
  const hash = createHash('sha256').update(content).digest('hex').slice(0, 8);
  return [assetAddress(`${stem}-${hash}${extension}`), stored(content)];
}
