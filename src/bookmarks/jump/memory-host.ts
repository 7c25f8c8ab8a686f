import { encodeUtf8 } from '../file/codec.js';
import { unquoted } from '../paths.js';
import { directoryBuffer, fileBuffer } from './buffers.js';
import type { OpenBuffer } from './display.js';
import { type Host, registered } from './host.js';

/** The contents of a host in memory, and any parts of {@link Host} to add or replace. */
export interface MemoryHostOptions extends Partial<Host> {
  /** By path. Directories are implied by the files in them. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The text of buffers with no file, by name. */
  readonly buffers?: Readonly<Record<string, string>>;
}

/** A host that records what jumps ask of it. */
export interface MemoryHost extends Host {
  /** The text copied, oldest first. */
  readonly clipboard: readonly string[];
  /** The addresses opened, oldest first. */
  readonly addresses: readonly string[];
}

/** Make a host whose files, buffers and clipboard are in memory, for a browser or a test. */
export function createMemoryHost(options: MemoryHostOptions = {}): MemoryHost {
  const { files = {}, buffers, ...parts } = options;
  const clipboard: string[] = [];
  const addresses: string[] = [];

  function readBytes(path: string): Uint8Array | undefined {
    const content = registered(files, unquoted(path));
    return typeof content === 'string' ? encodeUtf8(content) : content;
  }

  function openDirectory(name: string): OpenBuffer | undefined {
    const prefix = unquoted(name).replace(/\/?$/, '/');
    const inside = Object.keys(files).filter((path) => path.startsWith(prefix));
    const entries = inside.map((path) => path.slice(prefix.length).replace(/\/.*/s, '/'));
    return inside.length > 0 ? directoryBuffer(name, entries) : undefined;
  }

  return {
    clipboard,
    addresses,
    readBytes,
    open(path) {
      const content = registered(files, unquoted(path));
      return content === undefined ? openDirectory(path) : fileBuffer(path, content);
    },
    async fileFacts(path) {
      const bytes = readBytes(path);
      return bytes
        ? { kind: 'file', size: bytes.length }
        : openDirectory(path) && { kind: 'directory', size: 0 };
    },
    findBuffer(name) {
      const text = registered(buffers, name);
      return text === undefined ? undefined : { kind: 'buffer', name, text };
    },
    copyText: (text) => clipboard.push(text),
    openAddress: (address) => addresses.push(address),
    ...parts,
  };
}
