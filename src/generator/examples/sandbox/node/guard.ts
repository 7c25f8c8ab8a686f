// The ways to start a process or use the network. Node's permission model covers the network only
// from version 25, and cannot tell which statement tried, so they are watched here, in place.
import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import workerThreads from 'node:worker_threads';
import { NETWORK, refusalOf } from '../../world/refusal.js';
import { intercept, type Method, replaceAll } from '../../world/replace.js';
import type { Visit } from './visit.js';

const PROCESS = 'starts a process';
const QUERY = /^(?:lookup|resolve|reverse)/;

const DOORS: [owner: object, names: RegExp, attempt: string][] = [
  [childProcess, /^(?:exec|spawn|fork)/, PROCESS],
  [workerThreads, /^Worker$/, 'starts a thread'],
  [net.Socket.prototype, /^connect$/, NETWORK],
  [net.Server.prototype, /^listen$/, NETWORK],
  [dgram.Socket.prototype, /^(?:bind|connect|send)$/, NETWORK],
  [dns, QUERY, NETWORK],
  [dns.promises, QUERY, NETWORK],
  [dns.Resolver.prototype, QUERY, NETWORK],
  [dns.promises.Resolver.prototype, QUERY, NETWORK],
];

/** Note that an example acts on the world outside. Throws if it may not. */
export function act({ world, rights }: Visit, attempt: string): void {
  if (rights === 'trusted') world.acted = true;
  else {
    world.refuse(refusalOf(attempt));
    throw Object.assign(new Error(refusalOf(attempt)), { code: 'ERR_ACCESS_DENIED' });
  }
}

export function installGuard(visit: () => Visit): void {
  for (const [owner, names, attempt] of DOORS) {
    for (const name of Object.getOwnPropertyNames(owner).filter((each) => names.test(each))) {
      intercept(owner, name, (args) => {
        act(visit(), attempt);
        return attempt === PROCESS ? args.map(attached) : args;
      });
    }
  }
  syncBuiltinESMExports();
  // `fetch` connects only later, when another statement may be running.
  const fetch: Method = globalThis.fetch;
  replaceAll(globalThis, {
    async fetch(input: unknown, ...rest: unknown[]) {
      const address = `${(input as Partial<Request>)?.url ?? input}`;
      if (!/^(?:data|blob):/.test(address)) act(visit(), NETWORK);
      return fetch(input, ...rest);
    },
  });
}

/** A detached process would leave the sandbox's process group, and so outlive it. */
const attached = (options: unknown): unknown =>
  Object(options).detached ? { ...(options as object), detached: false } : options;
