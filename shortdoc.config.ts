import { defineConfig } from 'shortdoc';
import { listKeymap } from './src/bookmarks/list/keymap.js';

export default defineConfig({
  title: 'shortdoc',
  entries: {
    'shortdoc/bookmarks': 'src/bookmarks/index.ts',
    'shortdoc/bookmarks/node': 'src/bookmarks/node/index.ts',
  },
  prelude: 'content/prelude.ts',
  keymaps: { listKeymap },
  playground: {
    entry: 'src/playground/main.tsx',
    title: 'Playground',
    description:
      'In the editor Emacs, a bookmark remembers a place: a line of a file, a page of a PDF, a web address. Jump to some sample bookmarks here, or open your own file to tidy, merge and repair it. Nothing leaves your browser.',
  },
  complete: true,
});
