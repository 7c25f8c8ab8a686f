// Rewrites a decorated class into one that calls a `Decoration`.
import type { Class, Node } from '@babel/types';
import { spanOf } from '../syntax/parse.js';
import { type Rewrite, SCOPE } from './rewrite.js';

type Member = Class['body']['body'][number];

const decoratorsOf = (node: Node) => ('decorators' in node && node.decorators) || [];
const parametersOf = (member: Member): Node[] => ('params' in member ? member.params : []);
const isDecorated = (member: Member): boolean =>
  [member, ...parametersOf(member)].some((node) => decoratorsOf(node).length > 0);

export function lowerClass(node: Class, rewrite: Rewrite, isLegacy: boolean): void {
  const members = node.body.body.filter(
    (member) => isDecorated(member) || member.type === 'ClassAccessorProperty',
  );
  if (members.length + decoratorsOf(node).length === 0) return;
  const list = (owner: Node): string =>
    `[${decoratorsOf(owner).map(({ expression }) => rewrite.original(expression))}]`;
  const described = members.map((member) => {
    const fields = [
      `kind: '${kindOf(member)}', name: ${nameOf(member, rewrite)}`,
      `static: ${'static' in member && member.static}, decorators: ${list(member)}`,
      `parameters: [${parametersOf(member).map(list)}]`,
    ];
    return `{ ${fields} }`;
  });
  const decoration = `${SCOPE}.decoration(${isLegacy}, ${list(node)}, [${described}])`;
  const declares = node.type === 'ClassDeclaration' ? `let ${node.id?.name} = ` : '';
  rewrite.wrap(
    node,
    `${declares}(($class) => $class.finish(`,
    `))(${decoration})${declares && ';'}`,
  );
  const { start } = spanOf(node);
  const head = Math.max(start, spanOf(decoratorsOf(node).at(-1) ?? {}).end);
  const keyword = rewrite.original({ start: head, end: node.end }).search(/\bclass\b/);
  rewrite.replace({ start, end: head + keyword }, '');
  const open = spanOf(node.body).start;
  rewrite.replace(
    { start: open, end: open + 1 },
    '{ static { $class.apply(this) } #$start = $class.start(this);',
  );
  for (const [index, member] of members.entries()) lowerMember(member, index, rewrite, isLegacy);
}

function kindOf(member: Member): string {
  if (member.type === 'ClassAccessorProperty') return 'accessor';
  const kind = 'kind' in member ? member.kind : undefined;
  return kind === 'get' || kind === 'set' ? `${kind}ter` : (kind ?? 'field');
}

function nameOf(member: Member, rewrite: Rewrite): string {
  if (!('key' in member)) return 'undefined';
  const { key } = member;
  if (key.type === 'PrivateName') {
    if (isDecorated(member)) throw new Error('a private member cannot be decorated here');
    return `'#${key.id.name}'`;
  }
  const isName = key.type === 'Identifier' && !('computed' in member && member.computed);
  return isName ? `'${key.name}'` : rewrite.original(key);
}

function lowerMember(member: Member, index: number, rewrite: Rewrite, isLegacy: boolean): void {
  if (member.type !== 'ClassProperty' && member.type !== 'ClassAccessorProperty') {
    for (const decorator of [member, ...parametersOf(member)].flatMap(decoratorsOf)) {
      rewrite.replace(decorator, '');
    }
    return;
  }
  const { start, end } = spanOf(member);
  const name = nameOf(member, rewrite);
  const key = member.key.type === 'PrivateName' ? rewrite.original(member.key) : `[${name}]`;
  const [prefix, store] = [member.static ? 'static ' : '', `#$${index}`];
  let head = `${prefix}${key} = (`;
  if (member.type === 'ClassAccessorProperty') {
    head =
      `${prefix}get ${key}() { return this.${store} } ` +
      `${prefix}set ${key}(value) { this.${store} = value } ${prefix}${store} = (`;
  } else if (isLegacy) {
    // It is assigned, so that an accessor which a decorator put on the prototype is used.
    head = `${prefix}${store} = (${member.value ? `this${key} =` : ''}`;
  }
  const init = member.value ? spanOf(member.value) : { start: end, end };
  rewrite.replace(
    { start, end: init.start },
    `${head} $class.field(${index}, this, (${member.value ? '' : 'undefined'}`,
  );
  rewrite.replace(
    { start: init.end, end },
    `))); ${prefix}${store}$ = $class.defined(${index}, this);`,
  );
}
