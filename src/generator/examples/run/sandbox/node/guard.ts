// The ways to start a process or use the network. Node's permission model refuses them too, but
// cannot tell which statement tried, so they are watched here, in place.
import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import workerThreads from 'node:worker_threads';
import { type Attempt, intercept, type Method, replaceAll } from '../../world/index.js';
import type { Usage } from './usage.js';

const QUERY = /^(?:lookup|resolve|reverse)/;

const WAYS_OUT: [owner: object, names: RegExp, attempt: Attempt][] = [
  [childProcess, /^(?:exec|spawn|fork)/, 'process'],
  [workerThreads, /^Worker$/, 'thread'],
  [net.Socket.prototype, /^connect$/, 'network'],
  [net.Server.prototype, /^listen$/, 'network'],
  [dgram.Socket.prototype, /^(?:bind|connect|send)$/, 'network'],
  [dns, QUERY, 'network'],
  [dns.promises, QUERY, 'network'],
  [dns.Resolver.prototype, QUERY, 'network'],
  [dns.promises.Resolver.prototype, QUERY, 'network'],
];

/** Note that an example acts on the world outside. Throws if it may not. */
export function act({ world, rights }: Usage, attempt: Attempt): void {
  if (rights === 'trusted') world.act();
  else {
    world.refuse(attempt);
    const error = new Error('Access to this API has been restricted');
    throw Object.assign(error, { code: 'ERR_ACCESS_DENIED' });
  }
}

export function installGuard(usage: () => Usage): void {
  for (const [owner, names, attempt] of WAYS_OUT) {
    for (const name of Object.getOwnPropertyNames(owner).filter((each) => names.test(each))) {
      intercept(owner, name, (args) => {
        act(usage(), attempt);
        return attempt === 'process' ? args.map(attached) : args;
      });
    }
  }
  syncBuiltinESMExports();
  // `fetch` connects only later, when another statement may be running.
  const fetch: Method = globalThis.fetch;
  replaceAll(globalThis, {
    async fetch(input: unknown, ...rest: unknown[]) {
      const address = `${(input as Partial<Request>)?.url ?? input}`;
      if (!/^(?:data|blob):/.test(address)) act(usage(), 'network');
      return fetch(input, ...rest);
    },
  });
}

/** A detached process would leave the sandbox's process group, and so outlive it. */
const attached = (options: unknown): unknown =>
  Object(options).detached ? { ...(options as object), detached: false } : options;
