import { UsageError } from '../../problem.js';

/** `base` and `url` as the flags or the config gave them. */
export interface GivenAddress {
  base?: string;
  url?: string;
  /** What a message calls the setting. */
  label(key: 'base' | 'url'): string;
}

/** Where the site is served. Earlier sources win; `url` always ends in `base`. */
export function siteAddress(...sources: GivenAddress[]): { base: string; url?: string } {
  const given = sources.map(parseAddress);
  const base = given.find((address) => address.base)?.base ?? '/';
  const origin = given.find((address) => address.origin)?.origin;
  return { base, url: origin && origin + base };
}

function parseAddress({ base, url, label }: GivenAddress): { base?: string; origin?: string } {
  const path = base === undefined ? undefined : parseBase(base, label('base'));
  if (url === undefined) return { base: path };
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.search || parsed.hash) {
    throw new UsageError(
      `${label('url')} cannot be '${url}'.`,
      'Give the whole address of the home page, such as https://example.org/docs/.',
    );
  }
  const urlPath = parseBase(parsed.pathname, label('url'));
  if (path && urlPath !== '/' && urlPath !== path) {
    throw new UsageError(
      `${label('base')} is '${base}', but the address ${url} has another path.`,
      'Leave the base out: the address implies it.',
    );
  }
  return { base: path ?? urlPath, origin: parsed.origin };
}

function parseBase(base: string, label: string): string {
  const parts = base.split('/').filter(Boolean);
  if (/[?#\\'"<>]|:\/|\p{Cc}/u.test(base) || parts.some((part) => /^(\.|%2e){1,2}$/i.test(part))) {
    throw new UsageError(
      `${label} cannot be '${base}'.`,
      'Give the path alone, from the root of the server, such as /sub/path/.',
    );
  }
  return new URL(`http://host/${parts.map((part) => `${part}/`).join('')}`).pathname;
}
