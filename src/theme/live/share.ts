// A link holds its code in the fragment, which is never sent to a server.

const CHECKSUM_LENGTH = 8;

export interface Shared {
  /** The id of the example that the code is an edit of. Absent in the playground. */
  example?: string;
  code: string;
}

/** A link that is cut short or altered often still decodes. Links that have no checksum are taken as they are. */
function checksumOf(encoded: string): string {
  let sum = 0;
  for (const character of encoded) sum = (Math.imul(sum, 31) + character.charCodeAt(0)) >>> 0;
  // No UTF-8 text starts with `_` in base64url, so that tells the two kinds of link apart.
  return `_${sum.toString(36).padStart(CHECKSUM_LENGTH - 1, '0')}`;
}

export function linkTo({ example, code }: Shared): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  // Mail and chat programs cut a link at brackets, and base64url has none.
  const encoded = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
  const url = new URL(location.href);
  const checked = checksumOf(encoded) + encoded;
  url.hash = String(new URLSearchParams({ code: checked, ...(example && { example }) }));
  return url.href;
}

/** What the page's address shares, if anything. */
export function readLink(): Shared | 'damaged' | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  const field = fields.get('code');
  if (field === null) return undefined;
  const checksum = field.startsWith('_') ? field.slice(0, CHECKSUM_LENGTH) : '';
  const encoded = field.slice(checksum.length);
  if (!field || (checksum && checksum !== checksumOf(encoded))) return 'damaged';
  try {
    const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const code = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return { example: fields.get('example') ?? undefined, code };
  } catch {
    return 'damaged';
  }
}

/** Take the code out of the page's address. */
export function forgetLink(): void {
  if (readLink()) history.replaceState(history.state, '', location.pathname + location.search);
}

export const DAMAGED_LINK = 'The code in this link is damaged. Ask for the link again.';
