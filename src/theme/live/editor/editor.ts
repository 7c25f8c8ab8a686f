import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { localCompletionSource, typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, highlightSpecialChars, keymap } from '@codemirror/view';
import type { ExampleData } from '../../../generator/site/live/settings.js';
import { colours } from './colours.js';
import { scopeCompletions } from './completions.js';
import { theme } from './theme.js';

export interface Editor {
  readonly element: HTMLElement;
  /** Setting it can be undone. */
  code: string;
  focus(): void;
  destroy(): void;
}

const MAX_LISTED_COMPLETIONS = 10;

/** Tab is left unbound, so it moves the focus on as it does everywhere else. */
export function createEditor(
  example: ExampleData,
  { onRun, onChange }: { onRun(): void; onChange(): void },
): Editor {
  function run(): boolean {
    onRun();
    return true;
  }
  const view = new EditorView({
    doc: example.code,
    selection: { anchor: example.code.length },
    extensions: [
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'Ctrl-Enter', run },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      history(),
      typescriptLanguage,
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({
        override: [scopeCompletions(example), localCompletionSource],
        icons: false,
        maxRenderedOptions: MAX_LISTED_COMPLETIONS,
      }),
      // Code from a link must not be able to hide a part of itself.
      highlightSpecialChars(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
      EditorView.updateListener.of((update) => update.docChanged && onChange()),
      syntaxHighlighting(colours),
      theme,
    ],
  });
  return {
    element: view.dom,
    get code() {
      return view.state.doc.toString();
    },
    set code(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
