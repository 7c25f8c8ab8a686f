import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { completionPath } from '@codemirror/lang-javascript';
import type { ExampleData } from '../../../generator/site/live/settings.js';
import { loadPlaces } from '../../browser/search/find.js';
import { order } from '../sandbox/order.js';
import { loadSettings, once } from '../settings.js';

const VALUE_KINDS = ['function', 'class', 'variable', 'enum', 'namespace'];

/** The library's values by their whole names, those of the example's entry point winning. */
async function libraryNames(entry: string): Promise<Map<string, Completion>> {
  const [{ manifest }, places] = await Promise.all([loadSettings(), loadPlaces()]);
  const names = new Map<string, Completion>();
  for (const { name, kind, args, summary, obsolete, from = manifest.packageName } of places) {
    if (!VALUE_KINDS.includes(kind) || (names.has(name) && from !== entry)) continue;
    names.set(name, {
      label: name.slice(name.lastIndexOf('.') + 1),
      detail: args && `(${args.join(', ')})`,
      info: [obsolete, summary].filter(Boolean).join('. ') || undefined,
      boost: obsolete ? -1 : 1,
    });
  }
  return names;
}

async function localNames(example: ExampleData): Promise<Completion[]> {
  const ending = await order('names', example, await loadSettings());
  return 'answer' in ending ? ending.answer.map((label) => ({ label, boost: 2 })) : [];
}

/** Completes the names that an example has in scope: the library's, the prelude's and those declared above it. */
export function scopeCompletions(
  example: ExampleData,
): (context: CompletionContext) => Promise<CompletionResult | null> {
  const load = once(() =>
    Promise.all([libraryNames(example.entry), localNames(example).catch(() => [])]),
  );
  return async (context) => {
    const { path, name } = completionPath(context) ?? {};
    if (!path || name === undefined || !(name || path.length > 0 || context.explicit)) return null;
    const [library, locals] = await load();
    // `R.` and `_.` stand for the library itself.
    const isAlias = /^(?:[A-Z]{1,2}|[_$])$/.test(path.join('.')) && !library.has(path.join('.'));
    const prefix = isAlias ? '' : path.map((part) => `${part}.`).join('');
    const exported = [...library].flatMap(([whole, option]) =>
      whole === prefix + option.label ? [option] : [],
    );
    const options = path.length === 0 ? [...locals, ...exported] : exported;
    return { from: context.pos - name.length, options, validFor: /^[\w$]*$/ };
  };
}
