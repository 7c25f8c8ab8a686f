import type { TSModuleDeclaration } from '@babel/types';
import { namesOf } from '../syntax/names.js';
import { spanOf } from '../syntax/parse.js';
import { type Rewrite, SCOPE } from './rewrite.js';

/** Write a namespace as a function that fills an object. */
export function lowerNamespace(node: TSModuleDeclaration, rewrite: Rewrite, isPart: boolean): void {
  const { id, body } = node;
  if (node.declare || !body || id.type !== 'Identifier') return;
  const { name } = id;
  const { start } = spanOf(node);
  const isDotted = body.type === 'TSModuleDeclaration';
  const expose = (member: string): string =>
    `;${SCOPE}.expose(${name}, '${member}', () => ${member}, ($new) => { ${member} = $new });`;
  const exposed = isDotted ? namesOf(body).declared.map(expose).join('') : '';
  // At the top level, it adds to what an earlier statement declared.
  const earlier = isPart ? name : `${SCOPE}.local('${name}')`;
  rewrite.wrap(node, `var ${name} = ${earlier} ?? {}; ((${name}) => {`, `${exposed} })(${name});`);
  rewrite.replace({ start, end: spanOf(body).start }, '');
  for (const member of body.type === 'TSModuleBlock' ? body.body : []) {
    if (member.type !== 'ExportNamedDeclaration' || !member.declaration) continue;
    const { declaration } = member;
    const isType = /^TS(?:TypeAlias|Interface|DeclareFunction)/.test(declaration.type);
    rewrite.wrap(member, '', isType ? '' : namesOf(declaration).declared.map(expose).join(''));
    rewrite.replace({ start: spanOf(member).start, end: spanOf(declaration).start }, '');
  }
}
