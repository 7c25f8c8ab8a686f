import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { localCompletionSource, typescriptLanguage } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { ExampleData } from '../../../generator/site/live/settings.js';
import { colours } from './colours.js';
import { scopeCompletions } from './completions.js';
import { theme } from './theme.js';

export interface Editor {
  readonly element: HTMLElement;
  /** Setting it is an edit, which can be undone. */
  code: string;
  /** Start afresh with other code, so that Undo cannot mix the two. */
  open(code: string): void;
  focus(): void;
  destroy(): void;
}

const MAX_LISTED_COMPLETIONS = 10;

/** Tab is left unbound, so it moves the focus on as it does everywhere else. */
export function createEditor(
  example: ExampleData,
  { onRun, onEdit }: { onRun(): void; onEdit(): void },
): Editor {
  function run(): boolean {
    onRun();
    return true;
  }
  const extensions = [
    keymap.of([
      { key: 'Mod-Enter', run },
      { key: 'Ctrl-Enter', run },
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
    ]),
    history(),
    lineNumbers(),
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
    EditorView.updateListener.of((update) => update.docChanged && onEdit()),
    syntaxHighlighting(colours),
    theme,
  ];
  const stateOf = (doc: string): EditorState => {
    const state = EditorState.create({ doc, extensions });
    return state.update({ selection: { anchor: state.doc.length } }).state;
  };
  const view = new EditorView({ state: stateOf(example.code) });
  return {
    element: view.dom,
    get code() {
      return view.state.doc.toString();
    },
    set code(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
    open: (code) => view.setState(stateOf(code)),
    focus: () => view.focus(),
    destroy: () => view.destroy(),
  };
}
