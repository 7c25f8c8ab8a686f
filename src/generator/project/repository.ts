import { join } from 'node:path';
import { folderHolding } from './config/locate.js';
import { readTextOrNothing } from './decode.js';
import { textOf } from './json-file.js';
import { isInstalled, packagePath } from './paths.js';

/** The address of a repository's web page, and a folder in it. */
export interface Repository {
  url: string;
  directory?: string;
}

const shorthandHosts: Record<string, string> = {
  github: 'github.com',
  gitlab: 'gitlab.com',
  bitbucket: 'bitbucket.org',
};

/** Reads the `repository` field of package.json. A user name or token in the address is dropped. */
export function readRepository(field: unknown): Repository | undefined {
  const { url, directory } = typeof field === 'string' ? { url: field } : Object(field);
  const address = textOf(url)?.replace(/(\.git)?\/?(#.*)?$/, '') ?? '';
  const short = /^(?:(github|gitlab|bitbucket):)?([\w.-]+\/[\w.-]+)$/.exec(address);
  const long = /^(?:[\w+]+:\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+)(?::\d+)?[:/](\S+)$/.exec(
    address,
  );
  const [host, path] = short
    ? [shorthandHosts[short[1] ?? 'github'], short[2]]
    : [long?.[1], long?.[2]];
  return host ? { url: `https://${host}/${path}`, directory: textOf(directory) } : undefined;
}

/** The `origin` of the working copy that holds `root`, if that is on a well-known host. */
export function originOf(root: string): Repository | undefined {
  const top = isInstalled(root) ? undefined : folderHolding('.git', root);
  if (!top) return undefined;
  const config = readTextOrNothing(join(top, '.git', 'config'));
  const url = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+:\S+)/m.exec(config)?.[1];
  const origin = readRepository({ url, directory: packagePath(top, root) });
  const host = origin?.url.split('/')[2] ?? '';
  return Object.values(shorthandHosts).includes(host) ? origin : undefined;
}
