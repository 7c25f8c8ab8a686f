import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { completionPath } from '@codemirror/lang-javascript';
import type { CompletableSymbol } from '../../../generator/site/live/completions.js';
import { completionsAddress, type ExampleData } from '../../../generator/site/live/settings.js';
import { order } from '../sandbox/order.js';
import type { Orders } from '../sandbox/protocol.js';
import { fetchText, loadSettings, once } from '../settings.js';
import { valueBefore } from './infer.js';
import { Library, type Value } from './library.js';

const loadSymbols = once<CompletableSymbol[]>(async () =>
  JSON.parse(await fetchText(completionsAddress)),
);

async function scopeOf(example: ExampleData): Promise<Orders['scope']['answer']> {
  const ending = await order('scope', example, await loadSettings()).catch(() => undefined);
  return ending && 'answer' in ending ? ending.answer : { names: [], code: '' };
}

function optionsOf(library: Library, value: Value): Completion[] {
  return [...library.membersOf(value)].map(([label, { args, summary, isObsolete }]) => ({
    label,
    detail: args && `(${args.join(', ')})`,
    info: [isObsolete && 'Obsolete', summary].filter(Boolean).join('. ') || undefined,
    // With nothing typed, what starts with `_` or `$` would come first, and is seldom meant.
    boost: isObsolete || /^[_$]/.test(label) ? -1 : 1,
  }));
}

/** Completes the names that an example has in scope, and those that may follow a dot. */
export function scopeCompletions(
  example: ExampleData,
): (context: CompletionContext) => Promise<CompletionResult | null> {
  const load = once(async () => {
    const [symbols, { manifest }, scope] = await Promise.all([
      loadSymbols(),
      loadSettings(),
      scopeOf(example),
    ]);
    return { library: new Library(symbols, manifest, example.entry), ...scope };
  });
  return async (context) => {
    const member = context.matchBefore(/(?<!\.)\.[\w$]*/);
    const name = member ? member.text.slice(1) : completionPath(context)?.name;
    if (name === undefined || !(name || member || context.explicit)) return null;
    const { library, names, code } = await load();
    const range = { from: context.pos - name.length, validFor: /^[\w$]*$/ };
    if (!member) {
      const locals = names.map((label) => ({ label, boost: 2 }));
      return { ...range, options: [...locals, ...optionsOf(library, library.whole)] };
    }
    const above = `${code}\n;\n`;
    const value = valueBefore(
      above + context.state.doc,
      above.length + member.from,
      library,
      names,
    );
    return value ? { ...range, options: optionsOf(library, value) } : null;
  };
}
