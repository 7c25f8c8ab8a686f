import type { Plugin, Plugins } from '../../markdown/plugins.js';
import { UsageError } from '../../problem.js';
import { importDefault } from './import-config.js';
import { shownPath } from './paths.js';
import { isPluginOrPreset } from './schema.js';
import type { UserConfig } from './user-config.js';

/** The plugins of the config `file`, if it has any. Those that it gives by name are imported. */
export async function loadPlugins(
  user: UserConfig,
  file: string,
  onRead?: (file: string) => void,
): Promise<Plugins | undefined> {
  async function load(key: 'remarkPlugins' | 'rehypePlugins'): Promise<Plugin[]> {
    const plugins: Plugin[] = [];
    for (const [index, item] of (user[key] ?? []).entries()) {
      const [given, ...options]: unknown[] = Array.isArray(item) ? item : [item];
      const name = typeof given === 'function' ? given.name : typeof given === 'string' && given;
      const label = `\`${key}[${index}]\`${name ? ` (${name})` : ''}`;
      const plugin = typeof given === 'string' ? await named(given, label) : given;
      // A preset takes no options.
      const use = typeof plugin === 'function' ? [plugin, ...options] : plugin;
      plugins.push({ label, use });
    }
    return plugins;
  }

  async function named(specifier: string, label: string): Promise<unknown> {
    const refuse = (reason: string, cause?: unknown): never => {
      throw new UsageError(
        `${shownPath(file)}: ${label} ${reason}`,
        'Name an installed package or a file, whose default export is the plugin.',
        { cause },
      );
    };
    const plugin = await importDefault(specifier, file, onRead).catch((cause: Error) =>
      refuse(`could not be loaded: ${cause.message}`, cause),
    );
    return isPluginOrPreset(plugin) ? plugin : refuse('has no plugin as its default export.');
  }

  const [remark, rehype] = [await load('remarkPlugins'), await load('rehypePlugins')];
  return remark.length + rehype.length > 0 ? { file: shownPath(file), remark, rehype } : undefined;
}
