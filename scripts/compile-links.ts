// Derives the table of the platforms' names from MDN's data and from Node's published types.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { CompatData, Identifier } from '@mdn/browser-compat-data/types';
import type { PlatformPages } from '../src/generator/extract/signatures/platform-pages.js';

const MDN_DATA = 'node_modules/@mdn/browser-compat-data/data.json';
const NODE_TYPES = 'node_modules/@types/node';

/** `depth` is how many levels of members have entries of their own. */
function mdnPages(features: Identifier, depth: number, prefix = ''): [string, string][] {
  return Object.entries(features).flatMap(([key, value]): [string, string][] => {
    const name = key.replace(/_static$/, '');
    // Other keys describe a behaviour, and name nothing.
    if (!/^(?:[A-Z]\w*|[a-z][A-Za-z\d]*)$/.test(name)) return [];
    const feature = value as Identifier;
    const path = feature.__compat?.mdn_url?.replace(/^.*?\/docs\//, '');
    const members = depth > 0 ? mdnPages(feature, depth - 1, `${prefix}${name}.`) : [];
    return path && !path.includes('#') ? [[prefix + name, path], ...members] : members;
  });
}

/** Node's pages are named after its modules, but for these. */
const NODE_PAGES: Record<string, string> = {
  'stream/web': 'webstreams',
  'stream/consumers': 'webstreams',
  trace_events: 'tracing',
  sea: 'single-executable-applications',
  constants: 'os',
};

/** These pages title a class with its module, as in "Class: stream.Readable". The others do not. */
const QUALIFIES =
  /^(?:assert|dgram|dns|fs|https?|inspector|module|net|readline|stream|tls|tty|util|v8|vm|zlib)$/;

function nodePages(): PlatformPages['node'] {
  const text = readdirSync(NODE_TYPES, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .sort()
    .map((file) => readFileSync(`${NODE_TYPES}/${file}`, 'utf8'))
    .join('\n');
  const cited = [...text.matchAll(/api\/(\w+\.html#class-(\w+))/g)];
  const pages: PlatformPages['node'] = {};
  const modules = text.matchAll(/^declare module "(?:node:)?([\w/]+)" \{$([\s\S]*?)^\}/gm);
  for (const [, module = '', body = ''] of modules) {
    const page = NODE_PAGES[module] ?? module.replace(/\/.*/, '');
    pages[module] = `${page}.html`;
    // A class that is also a global is declared as an interface, and a constant or variable.
    const classes = /^ +(?:export )?(?:abstract )?(?:class|(?:var|const)(?= [A-Z][a-z])) (\w+)/gm;
    for (const [, name = ''] of body.matchAll(classes)) {
      const anchor = `${QUALIFIES.test(module) ? module : ''}${name}`.toLowerCase();
      const known = cited.find((link) => link[2] === anchor)?.[1];
      pages[`${module} ${name}`] = known ?? `${page}.html#class-${anchor}`;
    }
  }
  return pages;
}

/** Gives the files that the table was made from, so that their packages are credited. */
export function compileLinks(): string[] {
  const { api, javascript, webassembly }: CompatData = JSON.parse(readFileSync(MDN_DATA, 'utf8'));
  const mdn = [
    ...mdnPages(api, 0),
    ...mdnPages(javascript.builtins as Identifier, 1),
    ...mdnPages(webassembly.api as Identifier, 0, 'WebAssembly.'),
  ];
  const table: PlatformPages = { mdn: Object.fromEntries(mdn), node: nodePages() };
  mkdirSync('lib', { recursive: true });
  writeFileSync('lib/platform-pages.json', JSON.stringify(table));
  return [MDN_DATA, `${NODE_TYPES}/index.d.ts`];
}
