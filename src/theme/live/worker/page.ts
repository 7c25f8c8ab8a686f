// What a frame needs in order to run examples, beyond what a worker does.
import { replaceAll } from '../../../generator/examples/run/index.js';

const MAX_BUSY_MS = 2000;

/** A frame may share its thread with the page, and then nothing can stop a loop from outside. */
export function createLoopGuard(): () => void {
  const now = performance.now.bind(performance);
  let busySince: number | undefined;
  let turns = 0;
  // From then on, so that the experiments on a failure do not each take as long.
  let isStopped = false;
  return () => {
    if (busySince === undefined) {
      busySince = now();
      // A message comes at once, where a timer in a hidden frame would be held back.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        [busySince, turns] = [undefined, 0];
        port1.close();
      };
      port2.postMessage(0);
    }
    isStopped ||= ++turns > 100 && now() - busySince > MAX_BUSY_MS;
    if (isStopped) {
      throw new RangeError(
        `The code ran for ${MAX_BUSY_MS / 1000} s without a pause, and was stopped`,
      );
    }
  };
}

/** A sandbox has no storage, so it gets some that lasts as long as it does. */
export function emptyPage(): void {
  document.body.replaceChildren();
  replaceAll(globalThis, { localStorage: createStorage(), sessionStorage: createStorage() });
  // No policy of a frame covers it, and it reaches the network.
  replaceAll(globalThis, { RTCPeerConnection: undefined, webkitRTCPeerConnection: undefined });
}

function createStorage(): Storage {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (at) => [...items.keys()][at] ?? null,
    getItem: (key) => items.get(`${key}`) ?? null,
    setItem: (key, value) => void items.set(`${key}`, `${value}`),
    removeItem: (key) => void items.delete(`${key}`),
    clear: () => items.clear(),
  };
}
