import type { Step } from '../../generator/model.js';
import { stepsHtml } from '../../generator/output/html/examples/steps.js';
import type { ExampleData } from '../../generator/site/live/settings.js';
import { copy, copyCode } from '../browser/copy.js';
import { element } from '../browser/dom.js';
import { highlight } from './editor/colours.js';
import { createEditor, type Editor } from './editor/editor.js';
import { button } from './elements.js';
import { runLive } from './run.js';
import { warmUp } from './sandbox/order.js';
import { linkTo } from './share.js';

export interface WorkbenchOptions {
  example: ExampleData;
  /** The example's id, for links to it. */
  id?: string;
  /** The `.sd-steps` that shows the results. */
  results: HTMLElement;
  /** Called when the reader's code changes. */
  onEdit?(code: string): void;
  /** Called when the results are replaced: with the code that gave them, if it ran to its end. */
  onResults?(code: string | undefined): void;
  /** Shows again what the reader was first shown. */
  onReset(): void;
}

const RUN_KEY = /Mac|iP/.test(navigator.platform) ? '⌘ Enter' : 'Ctrl+Enter';

/** An editor and its buttons, for an example in a page or for the whole playground. */
export class Workbench {
  readonly editor: Editor;
  readonly toolbar: HTMLElement;
  /** Stands above the editor, and is hidden unless there is something to warn of. */
  readonly notice = element('p', { class: 'sd-live-notice', hidden: '' });
  readonly #options: WorkbenchOptions;
  readonly #status = element('span', { class: 'sd-live-status', role: 'status' });
  readonly #runButton = button('Run', () => (this.#running ? this.#running.abort() : this.run()), {
    class: 'primary',
    'aria-keyshortcuts': 'Control+Enter',
  });
  #running?: AbortController;

  constructor(options: WorkbenchOptions) {
    this.#options = options;
    const { example, id, onEdit } = options;
    this.editor = createEditor(example, {
      onRun: () => this.run(),
      onChange: () => {
        if (!this.#running) this.#say(`Edited. ${RUN_KEY} runs it.`);
        onEdit?.(this.editor.code);
      },
    });
    this.toolbar = element(
      'div',
      { class: 'sd-live-toolbar' },
      this.#runButton,
      this.#status,
      button('Reset', () => this.#reset()),
      button('Copy', () => copyCode({ ...example, code: this.editor.code })),
      button('Share', () =>
        copy(linkTo({ example: id, code: this.editor.code }), 'a link to this code'),
      ),
    );
    this.#say(RUN_KEY);
    warmUp();
  }

  async run(): Promise<void> {
    const { example, results } = this.#options;
    const { code } = this.editor;
    const running = new AbortController();
    this.#setRunning(running);
    this.#say('Running…');
    this.notice.hidden = true;
    const steps = await runLive({ ...example, code }, { signal: running.signal });
    if (this.#running !== running) return;
    results.innerHTML = stepsHtml({ ...example, code, steps }, highlight, { own: true });
    this.#options.onResults?.(steps.some(({ status }) => status === 'error') ? undefined : code);
    this.#setRunning(undefined);
    this.#say(verdictOn(steps));
  }

  /** Show code that has not run, with no results, since those in the page are of other code. */
  offer(code: string, notice = ''): void {
    this.#setRunning(undefined);
    this.editor.code = code;
    this.#options.results.replaceChildren();
    this.#options.onResults?.(undefined);
    this.notice.textContent = notice;
    this.notice.hidden = !notice;
    this.#say('Not run yet.');
  }

  destroy(): void {
    this.#setRunning(undefined);
    this.editor.destroy();
    this.toolbar.remove();
    this.notice.remove();
  }

  #reset(): void {
    this.offer(this.#options.example.code);
    this.#say(RUN_KEY);
    this.#options.onReset();
  }

  #setRunning(running: AbortController | undefined): void {
    this.#running?.abort();
    this.#running = running;
    this.#runButton.textContent = running ? 'Stop' : 'Run';
    this.#options.results.ariaBusy = running ? 'true' : null;
  }

  #say(message: string): void {
    if (this.#status.textContent !== message) this.#status.textContent = message;
  }
}

function verdictOn(steps: Step[]): string {
  const has = (wanted: Step['status']): boolean => steps.some(({ status }) => status === wanted);
  if (has('error')) return 'Ended with an error.';
  if (has('not-run')) return 'Not all of it could run.';
  return has('wrong') ? 'A result differs from its comment.' : 'Done.';
}

export const SHARED_NOTICE =
  'This code came from a link, not from the documentation. Read it, then press Run.';
