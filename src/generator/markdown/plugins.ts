// A project's own plugins, attached so that a fault can be traced to one of them.
import type { Root } from 'mdast';
import type { VFile } from 'vfile';

export interface Plugin {
  /** Where the config names it, as in `` `remarkPlugins[0]` (remarkToc)``. */
  label: string;
  /** What unified's `use` takes. Its type is not named, since users' compilers read this file. */
  use: unknown;
}

export interface Plugins {
  /** The config file, as messages name it. */
  file: string;
  remark: Plugin[];
  rehype: Plugin[];
}

/** Each plugin between two of ours: one notes its label, and one checks what it left. */
export const traced = (plugins: Plugin[], onAttach: (label: string) => void): unknown[] =>
  plugins.flatMap(({ label, use }) => [
    () => {
      onAttach(label);
      return (_tree: Root, file: VFile): void => {
        file.data.shortdocPlugin = label;
      };
    },
    use,
    // unified takes whatever a plugin returns for the new tree, and the text would be lost.
    () => (tree: Root) => {
      if (tree.type !== 'root') throw new Error('it must return the whole tree, or nothing');
    },
  ]);
