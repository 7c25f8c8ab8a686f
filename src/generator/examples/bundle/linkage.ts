import type { ExportDefaultDeclaration, Identifier, Program, StringLiteral } from '@babel/types';
import { namesInPattern } from '../syntax/names.js';
import { type Edits, endOf, startOf } from './edits.js';
import type { Binding } from './load/format.js';

export interface Linkage {
  requests: Set<string>;
  bare: string[];
  /** By local name. */
  imports: Map<string, Binding>;
  exports: Map<string, string | Binding>;
  stars: string[];
}

/** Holds a default export that has no name of its own. */
const DEFAULT = '$default';

const nameOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** Read a module's `import` and `export` statements, and take them out of its text. */
export function takeLinkage({ body }: Program, code: string, edits: Edits): Linkage {
  const linkage: Linkage = {
    requests: new Set(),
    bare: [],
    imports: new Map(),
    exports: new Map(),
    stars: [],
  };
  const { requests, imports, exports } = linkage;
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration')
      exports.set('default', takeDefault(node, code, edits));
    if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      const { declaration } = node;
      const declared =
        declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      const names = declared.flatMap((each) => ('id' in each ? namesInPattern(each.id) : []));
      for (const name of names) exports.set(name, name);
      edits.replace(startOf(node), startOf(declaration), '');
    } else if (
      node.type === 'ImportDeclaration' ||
      node.type === 'ExportAllDeclaration' ||
      node.type === 'ExportNamedDeclaration'
    ) {
      const from = node.source?.value;
      edits.replace(startOf(node), endOf(node), ';');
      if (from !== undefined) requests.add(from);
      if (node.type === 'ExportAllDeclaration') linkage.stars.push(node.source.value);
      else if (from !== undefined && node.specifiers.length === 0) linkage.bare.push(from);
      for (const each of 'specifiers' in node ? node.specifiers : []) {
        if (each.type === 'ExportSpecifier' || each.type === 'ExportNamespaceSpecifier') {
          const local = each.type === 'ExportSpecifier' ? nameOf(each.local) : '*';
          exports.set(nameOf(each.exported), from === undefined ? local : [from, local]);
        } else if (each.type !== 'ExportDefaultSpecifier') {
          const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
          const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : whole;
          imports.set(each.local.name, [from as string, name]);
        }
      }
    }
  }
  for (const [name, local] of exports) {
    if (typeof local === 'string') exports.set(name, imports.get(local) ?? local);
  }
  return linkage;
}

/** Gives the variable that holds the value. */
function takeDefault(node: ExportDefaultDeclaration, code: string, edits: Edits): string {
  const { declaration } = node;
  const start = (declaration.extra?.parenStart as number | undefined) ?? startOf(declaration);
  const name = declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id;
  if (name && name.type === 'Identifier') {
    edits.replace(startOf(node), start, '');
    return name.name;
  }
  // As a property, a function or class without a name gets the name `default`.
  edits.replace(startOf(node), start, `const{default:${DEFAULT}}={default:`);
  edits.after({ ...node, end: endOf(node) - Number(code[endOf(node) - 1] === ';') }, '};');
  return DEFAULT;
}
