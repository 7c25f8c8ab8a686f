import { EditorView } from '@codemirror/view';

/** The theme's properties follow light and dark by themselves. */
export const theme = EditorView.theme({
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'inherit' },
  '.cm-content': { padding: '0.45rem 0', caretColor: 'var(--sd-text)' },
  '.cm-line': { padding: '0 0.8rem' },
  '.cm-gutters': { border: 'none', background: 'none', color: 'var(--sd-muted)' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--sd-accent-soft)' },
  '&.cm-focused .cm-nonmatchingBracket': { background: 'var(--sd-danger-soft)' },
  '.cm-specialChar': { color: 'var(--sd-danger)' },
  '.cm-tooltip': {
    border: '1px solid var(--sd-border)',
    borderRadius: '0.35rem',
    background: 'var(--sd-raised)',
    boxShadow: 'var(--sd-shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: 'min(30rem, 90vw)',
    // As many as are ever listed, so that the list does not scroll.
    maxHeight: 'none',
    borderRadius: 'inherit',
    font: 'inherit',
    '& > li': { margin: '0', padding: '0 0.6rem', lineHeight: '1.5rem' },
    '& > li[aria-selected]': { background: 'var(--sd-accent-soft)', color: 'var(--sd-text)' },
  },
  '.cm-completionMatchedText': {
    color: 'var(--sd-accent)',
    fontWeight: '700',
    textDecoration: 'none',
  },
  '.cm-completionDetail': { marginLeft: '0', color: 'var(--sd-muted)', fontStyle: 'normal' },
  '.cm-tooltip.cm-completionInfo': {
    padding: '0.3rem 0.6rem',
    font: '0.8rem / 1.4 var(--sd-font)',
  },
  // With no room at the side, it would cover what is being typed.
  '.cm-completionInfo-left-narrow, .cm-completionInfo-right-narrow': { visibility: 'hidden' },
});
