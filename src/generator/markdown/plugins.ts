// A project's own plugins, attached so that a fault can be traced to one of them.
import type { Pluggable, PluggableList } from 'unified';
import type { VFile } from 'vfile';

export interface Plugin {
  /** Where the config names it, as in `` `remarkPlugins[0]` (remarkToc)``. */
  label: string;
  use: Pluggable;
}

export interface Plugins {
  /** The config file, as messages name it. */
  file: string;
  remark: Plugin[];
  rehype: Plugin[];
}

/** Puts before each plugin one that notes its label: for `onAttach`, and on each file in turn. */
export const traced = (plugins: Plugin[], onAttach: (label: string) => void): PluggableList =>
  plugins.flatMap(({ label, use }) => [
    () => {
      onAttach(label);
      return (_tree: unknown, file: VFile): void => {
        file.data.shortdocPlugin = label;
      };
    },
    use,
  ]);

/** The label of the last plugin that was started on `file`. */
export const lastPlugin = (file: VFile): string | undefined =>
  file.data.shortdocPlugin as string | undefined;
