import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UsageError } from '../problem.js';
import { isFile } from './paths.js';

/** The fields of package.json that extraction reads. */
export interface Manifest {
  name: string;
  version?: string;
  description?: string;
  /** The address of the repository's web page, and the package's folder in it. */
  repository?: { url: string; directory?: string };
  exports?: unknown;
  source?: string;
  types?: string;
  module?: string;
  main?: string;
}

const text = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

/** A folder with no package.json is a package named after the folder. */
export function readManifest(root: string): Manifest {
  const fields = readFields(join(root, 'package.json'));
  return {
    name: text(fields.name) ?? basename(root),
    version: text(fields.version),
    description: text(fields.description),
    repository: readRepository(fields.repository),
    exports: fields.exports,
    source: text(fields.source),
    types: text(fields.types) ?? text(fields.typings),
    module: text(fields.module),
    main: text(fields.main),
  };
}

function readFields(file: string): Record<string, unknown> {
  if (!isFile(file)) return {};
  try {
    return { ...JSON.parse(new TextDecoder().decode(readFileSync(file))) };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new UsageError(`${file} cannot be read: ${reason}`, 'Make it valid JSON, in UTF-8.', {
      cause,
    });
  }
}

const shorthandHosts: Record<string, string> = {
  github: 'github.com',
  gitlab: 'gitlab.com',
  bitbucket: 'bitbucket.org',
};

function readRepository(field: unknown): Manifest['repository'] {
  const { url, directory } = typeof field === 'string' ? { url: field } : Object(field);
  const address = text(url)?.replace(/(\.git)?\/?(#.*)?$/, '') ?? '';
  const short = /^(?:(github|gitlab|bitbucket):)?([\w.-]+\/[\w.-]+)$/.exec(address);
  const long = /^(?:[\w+]+:\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+)(?::\d+)?[:/](\S+)$/.exec(
    address,
  );
  const [host, path] = short
    ? [shorthandHosts[short[1] ?? 'github'], short[2]]
    : [long?.[1], long?.[2]];
  return host ? { url: `https://${host}/${path}`, directory: text(directory) } : undefined;
}
