import type { Step } from '../../generator/model.js';
import { stepsHtml } from '../../generator/output/html/examples/steps.js';
import type { ExampleData } from '../../generator/site/live/settings.js';
import { copy, copyCode } from '../browser/copy.js';
import { element } from '../browser/dom.js';
import { draftsOf, replaceDraft } from './drafts.js';
import { highlight } from './editor/colours.js';
import { createEditor, type Editor } from './editor/editor.js';
import { button } from './elements.js';
import { runLive } from './run.js';
import { warmUp } from './sandbox/order.js';
import { forgetLink, linkTo } from './share.js';

export interface WorkbenchOptions {
  example: ExampleData;
  /** The example's id, for links to it and for its drafts. */
  id?: string;
  /** The `.sd-steps` that shows the results. */
  results: HTMLElement;
  /** The example is not in the page, so only the link in the address leads back to its drafts. */
  isGone?: boolean;
  /** Called when the reader stops typing, in code that they have chosen to run. */
  onPause?(code: string): void;
  /** Called when the results are replaced: with the code that gave them, if it ran to its end. */
  onResults?(code: string | undefined): void;
  /** Shows again what the reader was first shown. */
  onReset(): void;
}

const RUN_KEY = /Mac|iP/.test(navigator.platform) ? '⌘ Enter' : 'Ctrl+Enter';
const PAUSE_MS = 600;

const SHARED = 'This code came from a link, not from the documentation. Read it, then press Run.';
const GONE = 'Its example is no longer here, so any setup is missing.';
const UNSTORED = 'The browser did not store your draft. Copy it before you leave this page.';

/** An editor and its buttons, for an example in a page or for the whole playground. */
export class Workbench {
  readonly editor: Editor;
  readonly toolbar: HTMLElement;
  /** Stands above the editor, and is hidden unless there is something to warn of. */
  readonly notice = element('p', { class: 'sd-live-notice', role: 'alert', hidden: '' });
  readonly #options: WorkbenchOptions;
  readonly #published: string;
  readonly #status = element('span', { class: 'sd-live-status', role: 'status' });
  readonly #outdated = element('p', { class: 'sd-outdated' }, 'Results from before your edit');
  readonly #draftButton = button('Show your draft', () => this.showDraft(this.#otherDraft()));
  readonly #runButton = button('Run', (event) => this.#runOrStop(event), {
    class: 'primary',
    'aria-keyshortcuts': 'Control+Enter',
  });
  #running?: AbortController;
  /** The code whose results are shown. */
  #ran?: string;
  /** The draft that is in the editor, as it was last kept. */
  #draft?: string;
  #isFromLink = false;
  /** The reader has run the code in the editor, or code that they edited into it. */
  #isAccepted = false;
  #pause?: number;
  #warning = '';
  #isUnstored = false;

  constructor(options: WorkbenchOptions) {
    this.#options = options;
    const { example, id } = options;
    this.editor = createEditor(example, { onRun: () => this.run(), onEdit: () => this.#edited() });
    this.#published = this.#ran = this.editor.code;
    this.toolbar = element(
      'div',
      { class: 'sd-live-toolbar' },
      this.#runButton,
      this.#status,
      this.#draftButton,
      button('Reset', () => this.#reset()),
      button('Copy', () => copyCode({ ...example, code: this.editor.code })),
      button('Share', () =>
        copy(linkTo({ example: id, code: this.editor.code }), 'a link to this code'),
      ),
    );
    this.#refresh(RUN_KEY);
    warmUp();
  }

  async run(): Promise<void> {
    const { example, results } = this.#options;
    const { code } = this.editor;
    const running = new AbortController();
    this.#setRunning(running);
    this.#isAccepted = true;
    this.#refresh('Running…');
    this.warn('');
    const steps = await runLive({ ...example, code }, { signal: running.signal });
    if (this.#running !== running) return;
    results.innerHTML = stepsHtml({ ...example, code, steps }, highlight, { own: true });
    this.#ran = code;
    this.#options.onResults?.(steps.some(({ status }) => status === 'error') ? undefined : code);
    this.#setRunning(undefined);
    if (code === this.editor.code) this.#refresh(verdictOn(steps));
    else this.#edited();
  }

  /** Gives whether there was a draft to show. It may have come from a link, so it is not run. */
  showDraft(code = draftsOf(this.#options.id)[0]): boolean {
    if (code === undefined) return false;
    this.#isUnstored = !replaceDraft(this.#options.id, code, code);
    this.editor.open(code);
    this.#clear();
    this.#draft = code;
    this.#refresh('Your draft. Not run yet.');
    return true;
  }

  /** A link's code becomes a draft only if the reader edits it. */
  showShared(code: string): void {
    this.#isFromLink = false;
    this.editor.open(code);
    this.#clear();
    this.#isFromLink = !this.#options.isGone;
    this.warn(this.#options.isGone ? `${SHARED} ${GONE}` : SHARED);
    this.#refresh('Not run yet.');
  }

  warn(message: string): void {
    this.#warning = message;
    const text = `${message} ${this.#isUnstored ? UNSTORED : ''}`.trim();
    if (this.notice.textContent !== text) this.notice.textContent = text;
    this.notice.hidden = !text;
  }

  destroy(): void {
    this.#setRunning(undefined);
    this.#leaveLink();
    this.editor.destroy();
    for (const each of [this.toolbar, this.notice, this.#outdated]) each.remove();
  }

  /** The second click of a double click would find Stop where Run was. */
  #runOrStop({ detail: clicks }: MouseEvent): void {
    if (clicks > 1) return;
    if (this.#running) this.#running.abort();
    else void this.run();
  }

  #edited(): void {
    const { code } = this.editor;
    const old = this.#draft;
    this.#draft = code === this.#published ? undefined : code;
    const isStored = replaceDraft(this.#options.id, old, this.#draft);
    this.#isUnstored = !isStored && this.#draft !== undefined;
    this.warn(this.#warning);
    this.#leaveLink();
    clearTimeout(this.#pause);
    if (this.#isAccepted) {
      this.#pause = window.setTimeout(() => this.#options.onPause?.(code), PAUSE_MS);
    }
    if (this.#running) this.#refresh('Running…');
    else this.#refresh(code === this.#ran ? RUN_KEY : `Edited. ${RUN_KEY} runs it.`);
  }

  /** For code that has not run: the results in the page are of other code. */
  #clear(): void {
    this.#setRunning(undefined);
    this.#leaveLink();
    [this.#ran, this.#draft, this.#isAccepted] = [undefined, undefined, false];
    this.#options.results.replaceChildren();
    this.#options.onResults?.(undefined);
    this.warn('');
  }

  #reset(): void {
    // This edit drops the draft, and Undo brings it back.
    this.editor.code = this.#published;
    this.#clear();
    this.#ran = this.#published;
    this.#refresh(RUN_KEY);
    this.#options.onReset();
  }

  /** Otherwise a reload would bring the link's code back in place of what the reader chose. */
  #leaveLink(): void {
    if (this.#isFromLink) forgetLink();
    this.#isFromLink = false;
  }

  /** The oldest, so that showing one after another goes through them all. */
  #otherDraft(): string | undefined {
    return draftsOf(this.#options.id).findLast((code) => code !== this.#draft);
  }

  #setRunning(running: AbortController | undefined): void {
    clearTimeout(this.#pause);
    this.#running?.abort();
    this.#running = running;
    this.#runButton.textContent = running ? 'Stop' : 'Run';
    this.#options.results.ariaBusy = running ? 'true' : null;
  }

  #refresh(status: string): void {
    if (this.#status.textContent !== status) this.#status.textContent = status;
    this.#draftButton.hidden = this.#otherDraft() === undefined;
    this.#draftButton.textContent = `Show your ${this.#draft === undefined ? '' : 'other '}draft`;
    if (this.#ran === undefined || this.#ran === this.editor.code) this.#outdated.remove();
    else this.#options.results.before(this.#outdated);
  }
}

function verdictOn(steps: Step[]): string {
  const has = (wanted: Step['status']): boolean => steps.some(({ status }) => status === wanted);
  if (has('error')) return 'Ended with an error.';
  if (has('not-run')) return 'Not all of it could run.';
  return has('wrong') ? 'A result differs from its comment.' : 'Done.';
}
