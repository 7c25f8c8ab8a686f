// Finds the pages of the library's names in each example, by what its plan says that they mean.
import { symbolAddress } from '../addresses.js';
import type { Planned } from '../examples/index.js';
import type { Origin, PlannedBlock, Statement } from '../examples/read/index.js';
import type { Library } from '../extract/library.js';
import type { Address, Example } from '../model.js';

type PageOf = (origin: Origin) => Address | undefined;

/** What a name that the program declares stands for. With no origins, it is the example's own. */
type Bindings = Map<string, Origin[]>;

export function withExampleLinks(
  library: Library,
  { programs }: Planned,
  examples: Example[],
): Example[] {
  const pageOf = pagesOf(library);
  const links = new Map<string, Example['links']>();
  for (const { plan, setup, examples: sources } of programs) {
    const bindings: Bindings = new Map();
    for (const [at, block] of plan.blocks.entries()) {
      for (const statement of block.statements) bind(statement, bindings);
      const found = linksIn(block, bindings, pageOf);
      const id = sources[at - setup.length]?.id;
      if (id && found.length > 0) links.set(id, Object.fromEntries(found));
    }
  }
  return examples.map((example) => ({ ...example, links: links.get(example.id) }));
}

/** An origin may also name a static member, or a value of an enum. */
function pagesOf({ symbols, entries }: Library): PageOf {
  const pages = new Map<string, Address>();
  for (const { id, name, entries: specifiers, members, kind } of symbols) {
    const parts = members.filter((member) => member.static || kind !== 'class');
    for (const specifier of specifiers) {
      for (const { name: part, anchor } of parts) {
        pages.set(`${specifier} ${name}.${part}`, `${symbolAddress(id)}#${anchor}`);
      }
      pages.set(`${specifier} ${name}`, symbolAddress(id));
    }
  }
  const defaults = new Map(entries.map(({ specifier, defaultName }) => [specifier, defaultName]));
  return ({ specifier, path }) => {
    const names = path.map((name) => (name === 'default' && defaults.get(specifier)) || name);
    return pages.get(`${specifier} ${names.join('.')}`);
  };
}

function bind(
  { role, declares, declaresTypes, imports, modules, ...form }: Statement,
  bindings: Bindings,
): void {
  if (role !== 'top') return;
  const [{ specifier = '', how = '' } = {}] = modules;
  // As in `const { chunk } = require('lib')` and `const _ = require('lib')`.
  const isRequired = how === 'require' && form.target === 'require';
  const whole = [['default'], []].map((path) => ({ specifier, path }));
  for (const name of [...declares, ...declaresTypes]) {
    const taken = form.destructures ? [{ specifier, path: [name] }] : whole;
    bindings.set(name, isRequired ? taken : []);
  }
  for (const { local, exported } of imports) {
    const isWhole = ['*', '=', 'default'].includes(exported);
    const origins = exported === '*' ? whole.slice(1) : whole;
    bindings.set(local, isWhole ? origins : [{ specifier, path: [exported] }]);
  }
}

function linksIn(block: PlannedBlock, bindings: Bindings, pageOf: PageOf): [string, Address][] {
  const meanings = new Map(
    [...block.typeMeanings, ...block.meanings].map((meaning) => [meaning.name, meaning]),
  );
  const uses = block.statements.flatMap(({ uses, usesTypes, imports }) => [
    ...uses.filter(({ isOptional }) => !isOptional),
    ...[...usesTypes, ...imports.map(({ local }) => local)].map((name) => ({ name, members: [] })),
  ]);
  const link = (text: string, origins: Origin[]): [string, Address][] => {
    const address = origins.map(pageOf).find(Boolean);
    return address ? [[text, address]] : [];
  };
  return uses.flatMap(({ name, members }) => {
    const meaning = bindings.has(name) ? undefined : meanings.get(name);
    const origins = bindings.get(name) ?? meaning?.origins ?? [];
    const ofMember = (member: string): Origin[] => [
      ...origins.map(({ specifier, path }) => ({ specifier, path: [...path, member] })),
      ...(meaning?.members.find((each) => each.name === member)?.origins ?? []),
    ];
    return [
      ...link(name, origins),
      ...members.flatMap((member) => link(`${name}.${member}`, ofMember(member))),
    ];
  });
}
