// Turns a module into a function that can be called once for each copy of the library.
import { parse } from '@babel/parser';
import type { Node } from '@babel/types';
import { namesInPattern } from '../syntax/names.js';
import { walk } from '../syntax/walk.js';
import { Edits, endOf, startOf } from './edits.js';
import { takeLinkage } from './linkage.js';
import type { Compiled } from './load/format.js';

const HOOKS = '$module';
const LEGAL = /^!|@license|@preserve/;
const PARAMETERS = `${HOOKS},require,__filename,__dirname`;

const parsed = (code: string, sourceType: 'module' | 'script') =>
  parse(code, {
    sourceType,
    attachComment: false,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    plugins: ['importAttributes'],
  });

export function commonJsFunction(code: string): Compiled {
  const edits = new Edits();
  if (/\bimport\(/.test(code))
    walk(parsed(code, 'script').program, (node) => redirect(node, edits));
  // The inner function lets the code declare a `require` or a `__dirname` of its own.
  const inner = `(function(){${edits.applyTo(code)}\n}).call(this)`;
  return { code: `(function(${PARAMETERS},exports,module){${inner}})` };
}

/**
 * An import becomes a plain variable, which the loader sets. So that it stays up to date, the
 * exporter says when it has assigned to a variable of that name.
 */
export function esModuleFunction(code: string): Compiled {
  const { program, comments } = parsed(code, 'module');
  const edits = new Edits();
  // An edit to a comment then leaves the code as it was, and runs no example again.
  for (const { start = 0, end = 0, value } of comments ?? []) {
    if (LEGAL.test(value)) continue;
    const after = /^[ \t]*\n/.exec(code.slice(end, end + 80))?.[0];
    const standsAlone = after && /(?:^|\n)[ \t]*$/.test(code.slice(Math.max(0, start - 80), start));
    if (standsAlone) edits.replace(start, end + after.length, '');
    else edits.replace(start, end, value.includes('\n') ? '\n' : ' ');
  }
  const { requests, bare, imports, exports, stars } = takeLinkage(program, code, edits);
  const exported = new Set([...exports.values()].filter((each) => typeof each === 'string'));
  const changed = (names: string[]): string =>
    names.flatMap((name) => (exported.has(name) ? `,"${name}"` : [])).join('');
  const mentioned = new Set<string>();

  for (const statement of program.body) {
    const node = 'declaration' in statement ? statement.declaration : statement;
    if (!node || 'source' in node) continue;
    // In a cycle of imports, another module may use a variable before this one has ended.
    if (requests.size > 0 && node.type === 'ClassDeclaration' && node.id) {
      const names = changed([node.id.name]);
      if (names) edits.after(node, `${HOOKS}.changed(0${names});`);
    } else if (requests.size > 0 && node.type === 'VariableDeclaration') {
      for (const each of node.declarations) {
        const names = changed(namesInPattern(each.id));
        if (names) edits.after(each, `,{}=${HOOKS}.changed(0${names})`);
      }
    }
    walk(node, (inner) => {
      redirect(inner, edits);
      if (inner.type === 'Identifier') mentioned.add(inner.name);
      const names = changed(assignedBy(inner));
      if (!names) return;
      // The space keeps `return++n` apart.
      edits.before(inner, ` ${HOOKS}.changed(`);
      edits.after(inner, `${names})`);
    });
  }

  const used = [...imports].filter(([local]) => mentioned.has(local));
  const locals = used.map(([local]) => local);
  const cases = [...exported].map((name) => `case"${name}":return ${name};`).join('');
  const read = `${HOOKS}=>{switch(${HOOKS}){${cases}}}`;
  const setters = locals.map((name) => `${HOOKS}=>{${name}=${HOOKS}}`);
  const awaits = program.extra?.topLevelAwait === true;
  const head = `${locals.length > 0 ? `let ${locals};` : ''}${HOOKS}.link(${read},[${setters}])`;
  const body = `${awaits ? 'async ' : ''}function*(){"use strict";${head};yield;${edits.applyTo(code)}\n}`;
  return {
    code: `((${PARAMETERS})=>(${body})())`,
    esm: {
      requests: [...requests],
      bare,
      bindings: used.map(([, binding]) => binding),
      exports: Object.fromEntries(exports),
      stars,
      awaits,
      declares: program.body.every(({ type }) => /Declaration$|^Empty/.test(type)),
    },
  };
}

function assignedBy(node: Node): string[] {
  if (node.type === 'AssignmentExpression') return namesInPattern(node.left);
  return node.type === 'UpdateExpression' ? namesInPattern(node.argument) : [];
}

/** Send `import()` and `import.meta` to the loader. */
function redirect(node: Node, edits: Edits): void {
  if (node.type === 'Import' || (node.type === 'MetaProperty' && node.meta.name === 'import')) {
    const hook = node.type === 'Import' ? 'import' : 'meta';
    edits.replace(startOf(node), endOf(node), `${HOOKS}.${hook}`);
  }
}
