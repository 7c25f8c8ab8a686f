// The examples that one test file offers, each for an export that it shows.
import type { Node } from '@babel/types';
import { parseFile, type Span, spanOf } from '../../examples/read/index.js';
import { indexAt, lineStarts } from '../../markdown/edits.js';
import type { ApiSymbol, ExampleSource } from '../../model.js';
import { importStatements } from '../public-imports.js';
import { type Cut, cutter } from './cut.js';
import { type Imported, type Lookups, readImports } from './imported.js';
import { meritOf } from './merit.js';
import { assertionsIn, type Found, type Title } from './suite.js';
import { fieldOf, literalOf } from './tables.js';
import { type TestFile, Wording } from './wording.js';

/** It is JSON. */
export interface Offer
  extends Pick<ExampleSource, 'code' | 'file' | 'line' | 'entry' | 'language' | 'caption'> {
  /** The id of the export. */
  symbol: string;
  merit: number;
  /** What two offers may have in common: their test, their result, and their call without its values. */
  traits: string[];
}

const MAX_PER_EXPORT = 12;
const MAX_TESTS = 16;

export function offersIn(code: string, file: string, lookups: Lookups): Offer[] {
  const { nodes = [], comments = [] } = parseFile(code, file) ?? {};
  const { importedBy, locals, others } = readImports(nodes, file, lookups);
  const own = { code, importedBy, comments };
  const cutDown = cutter(own, locals);
  const lines = lineStarts(code);
  const offers = new Map<ApiSymbol, Offer[]>();
  const tests = new Map<ApiSymbol, Set<unknown>>();

  // A test is passed over when enough have been read of each import that it names.
  const counts = new Map<string, number>();
  function isWorthReading({ start, end }: Span): boolean {
    const paths = new Set(code.slice(start, end).match(/[\w$]+(?:\.[\w$]+)?/g));
    const named = [...paths].flatMap((path) => {
      const [local = '', member] = path.split('.');
      const found = locals.has(local)
        ? (importedBy(local, member) ?? importedBy(local))
        : undefined;
      return found?.isOwn ? found.written : [];
    });
    // One that names none tests what its file has set up.
    const keys = new Set(named.length > 0 ? named : ['']);
    for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
    return keys.values().some((key) => (counts.get(key) ?? 0) <= MAX_TESTS);
  }

  for (const found of assertionsIn(others, isWorthReading)) {
    const cut = cutDown(found);
    if (!cut) continue;
    const { start } = spanOf(found.assertion.subject);
    const line = indexAt(lines, start) + 1;
    const titles = found.titles.map((title) => textOf(title, found, own));
    const imports = [...new Set(cut.statements.flatMap((each) => each.imports))];
    const subject = cut.statements.at(-1)?.text ?? '';
    const traits = [
      titles.join(),
      cut.expected,
      subject.replace(/(['"`]).*?\1|[\d.]+|\[[^[\]]*\]/g, ''),
    ];
    for (const imported of imports) {
      const symbol = imported.isOwn && lookups.symbolOf(imported);
      if (!symbol) continue;
      const earlier = offers.getOrInsert(symbol, []);
      const seen = tests.getOrInsert(symbol, new Set()).add(found.titles.at(-1)?.node);
      const setting = { symbol, name: imported.written, titles, file, position: seen.size - 1 };
      const merit = meritOf(cut, { ...setting, throws: found.assertion.throws });
      if (merit === undefined) continue;
      const entry = imported.specifier;
      const title = titles.at(-1);
      earlier.push({
        ...{ symbol: symbol.id, file, line, entry, merit, traits },
        code: codeOf(
          cut,
          found,
          imports.filter(({ specifier, exported }) => specifier !== entry || exported === '*'),
        ),
        language: cut.hasTypes ? 'ts' : 'js',
        // A title of one word only names what is tested, and that of a row may only repeat its input.
        caption: title?.includes(' ') && !subject.includes(title) ? title : undefined,
      });
    }
  }
  return [...offers.values()].flatMap((all) =>
    all.sort((a, b) => b.merit - a.merit).slice(0, MAX_PER_EXPORT),
  );
}

/** The exports of the example's own entry point are in scope, so only the other `imports` are written. */
function codeOf({ statements, expected }: Cut, { assertion }: Found, imports: Imported[]): string {
  const ending = statements.some(({ text }) => text.endsWith(';')) ? ';' : '';
  const bindings = imports.map((each) => ({ ...each, local: each.written.replace(/\..*/, '') }));
  const head = importStatements(bindings).map((text) => text + ending);
  const claim = assertion.throws ? `throws ${expected}`.trim() : `=> ${expected}`;
  // Without a semicolon, a line that starts with a bracket would go on from the one above.
  const code = [...head, ...statements.map(({ text }) => text)].reduce(
    (above, text) =>
      `${above}${/^[([`+/-]/.test(text) && !above.endsWith(';') ? ';' : ''}\n${text}`,
  );
  return `${code} // ${claim}`;
}

/** With the values of a table's row in place of `%s`, `$name` and `${name}`. */
function textOf({ node, values }: Title, { row }: Found, file: TestFile): string {
  const shown = (value: Node | undefined): string => {
    const literal = value && (literalOf(value, (name) => row.get(name)) ?? value);
    if (literal?.type === 'StringLiteral') return literal.value;
    return literal?.start === undefined ? '…' : new Wording(file).write(literal, row);
  };
  if (node.type === 'TemplateLiteral') {
    return node.quasis
      .map(({ value }, at) => value.raw + (node.expressions[at] ? shown(node.expressions[at]) : ''))
      .join('');
  }
  const text = node.type === 'StringLiteral' || row.size > 0 ? shown(node) : '';
  const [first] = values;
  if (!first) return text;
  const rest = [...values];
  return text
    .replace(/%[sdifjopO]/g, () => shown(rest.shift()))
    .replace(/\$(\w+)/g, (_, name) => shown(fieldOf(first, name)))
    .replace(/\s+/g, ' ');
}
