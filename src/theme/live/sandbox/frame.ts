import { element } from '../../browser/dom.js';
import type { Orders, Report, Workload } from './protocol.js';

/** A worker or a frame inside inherits this, and so can load nothing and connect to nothing. */
const POLICY = [
  "default-src 'none'",
  "form-action 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval'",
  "style-src 'unsafe-inline'",
  'worker-src blob:',
  ...['img', 'font', 'media'].map((kind) => `${kind}-src data: blob:`),
].join('; ');

/** It starts the script as a worker is started, and leaves the page empty. */
const PAGE = `<!doctype html><script>
addEventListener('message', ({ data, ports }) => {
  (0, eval)(data.script);
  dispatchEvent(new MessageEvent('message', { data: data.workload, ports }));
}, { once: true });
</script>`;

/**
 * The frame only starts the worker or the page, and answers pings. No other code ever runs in it.
 * A page is a frame inside this one, whose policy keeps it from going to another address.
 */
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<style>iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0 }</style><script>
onmessage = ({ source, data, ports: [line, pulse] }) => {
  if (source !== parent) return;
  pulse.onmessage = () => pulse.postMessage(0);
  if (data.page) {
    const page = Object.assign(document.createElement('iframe'), { srcdoc: data.page, title: 'Preview' });
    page.addEventListener('load', () => page.contentWindow.postMessage(data, '*', [line]), { once: true });
    document.documentElement.append(page);
  } else {
    const script = URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' }));
    new Worker(script).postMessage(data.workload, [line]);
  }
};
</script>`;

const START_MS = 20_000;
const PING_MS = 1000;

/** The next message on a port, or nothing if none comes in time. */
function nextMessage(port: MessagePort, milliseconds: number): Promise<MessageEvent | undefined> {
  return new Promise((resolve) => {
    port.onmessage = resolve;
    setTimeout(resolve, milliseconds);
  });
}

/** `true` is a page that nobody sees, and an element is where one is shown. */
export type Page = boolean | Element;

/** A worker or a page for one order, in a frame whose opaque origin has no storage and no way to the page. */
export class Sandbox {
  /** Rejects if the worker does not start. */
  readonly ready: Promise<void>;
  readonly #frame = element('iframe', {
    sandbox: 'allow-scripts allow-forms',
    srcdoc: FRAME,
    title: 'Preview of the example',
  });
  readonly #line = new MessageChannel();
  readonly #pulse = new MessageChannel();

  constructor(script: string, workload: Workload, page: Page = false) {
    const ports = [this.#line.port2, this.#pulse.port2];
    const start = (): void =>
      this.#frame.contentWindow?.postMessage({ script, workload, page: page && PAGE }, '*', ports);
    this.#frame.addEventListener('load', start, { once: true });
    this.#frame.hidden = typeof page === 'boolean';
    (typeof page === 'boolean' ? document.body : page).append(this.#frame);
    this.ready = nextMessage(this.#line.port1, START_MS).then((message) => {
      if (message) return;
      this.close();
      throw new Error('this browser did not start the sandbox');
    });
  }

  send<Kind extends keyof Orders>(
    kind: Kind,
    input: Orders[Kind]['input'],
    hear: (report: Report<Kind>) => void,
  ): void {
    this.#line.port1.onmessage = ({ data }) => hear(data);
    this.#line.port1.postMessage({ kind, input });
  }

  /** A worker that runs out of memory takes with it the process of every sandbox, silently. */
  async isAlive(): Promise<boolean> {
    this.#pulse.port1.postMessage(0);
    return (await nextMessage(this.#pulse.port1, PING_MS)) !== undefined;
  }

  /** The worker ends with its frame. */
  close(): void {
    this.#line.port1.close();
    this.#pulse.port1.close();
    this.#frame.remove();
  }
}
