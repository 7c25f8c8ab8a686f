// Turns a top-level statement into code that can run alone, as at a prompt.
import type { Node, VariableDeclaration } from '@babel/types';
import { transform } from 'sucrase';
import type { Span } from './claims/index.js';
import { Rewrite } from './edits.js';
import { partsOfStatement } from './form.js';
import { varsIn } from './names.js';
import { spanOf } from './parse.js';
import type { Statement } from './plan.js';
import { holds, isFunction, walk } from './walk.js';

/** Through this name, compiled code reaches the scope that holds it. */
export const SCOPE = '$shortdoc';

export const JSX_NAMES = { factory: `${SCOPE}.element`, fragment: `${SCOPE}.Fragment` };

export interface Located {
  statement: Statement;
  node?: Node;
}

/** `isShared` tells the names that the scope holds, as against globals and a function's own. */
export function compileStatement(
  code: string,
  { statement, node: whole }: Located,
  inner: Located[],
  isShared: (name: string) => boolean,
  guardsLoops = false,
): Pick<Statement, 'compiled' | 'needsBundler' | 'syntaxError'> {
  const { node: root, kind, value } = partsOfStatement(whole);
  if (!root || kind === 'import' || kind === 'types-only') return {};
  const { declares, hoists } = statement;
  const rewrite = new Rewrite(code);
  const vars = varsIn(root);
  const probed = new Map(inner.map((each) => [partsOfStatement(each.node).node, each]));
  const last = root.type === 'VariableDeclaration' ? root.declarations.at(-1)?.id : undefined;
  // A function that is wrapped would not get its variable's name.
  if (value && last?.type !== 'Identifier') rewrite.wrap(value, '($value = (', '))');
  if (root.type === 'ReturnStatement') rewrite.replace(keywordAt(root, 'return'), '');
  if (root.type === 'ThrowStatement') rewrite.wrap(root.argument, ` ${SCOPE}.meant((`, '))');
  if (isUsing(root)) holdResources(root, rewrite);
  if (root !== whole && root.start === whole?.start) dropExport(root, rewrite);

  walk(root, (node, parent, key) => {
    const probe = probed.get(node);
    if (guardsLoops && key === 'body' && parent) guardLoop(node, parent, rewrite);
    if (probe) addProbe(probe, vars.includes(node), rewrite);
    if (node.type === 'VariableDeclaration' && vars.includes(node)) {
      assignInstead(node, key === 'left', rewrite);
    }
    // Only a plain path or call may follow the `@` without brackets.
    if (node.type === 'Decorator') rewrite.wrap(node.expression, '(', ')');
    if (node.type === 'ImportExpression') rewrite.wrap(node, `${SCOPE}.`, '');
    if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      rewrite.replace(node, `${SCOPE}.meta`);
    }
    // A function that is found through `with` would get the scope as its `this`.
    const isCalled = key === 'tag' || (key === 'callee' && parent?.type !== 'NewExpression');
    if (isCalled && node.type === 'Identifier' && isShared(node.name)) {
      const mayLack = parent?.type === 'OptionalCallExpression';
      rewrite.wrap(node, `${SCOPE}.plain(`, mayLack ? ')' : `, '${node.name}')`);
    }
  });

  // A namespace adds to what an earlier statement declared.
  const [name] = declares;
  const merged = root.type === 'TSModuleDeclaration' ? `${name} = ${SCOPE}.local('${name}');` : '';
  // Accessors, so that closures and later statements share each variable.
  const bindings = declares
    .filter((each) => !hoists.includes(each))
    .map((each) => `${SCOPE}.bind('${each}', () => ${each}, ($new) => { ${each} = $new });`);
  const kept =
    last?.type === 'Identifier' ? last.name : statement.draws && kind === 'function' && name;
  const held = kept ? `$value = ${kept};` : '';
  const source = `${merged}${rewrite.result(spanOf(root))}\n;${bindings.join('')}${held}`;
  if (holds(root, (node) => node !== root && isUsing(node)) || holds(root, isBeyondErasing)) {
    return { compiled: source, needsBundler: true };
  }
  try {
    return { compiled: holds(root, mayHoldTypes) ? withoutTypes(source, statement) : source };
  } catch (error) {
    return { syntaxError: (error as Error).message };
  }
}

const keywordAt = (node: Node, keyword: string): Span => {
  const { start } = spanOf(node);
  return { start, end: start + keyword.length };
};

/** A function may go on for ever too, by calling itself. */
function guardLoop(body: Node, owner: Node, rewrite: Rewrite): void {
  const turn = `${SCOPE}.turn()`;
  const { start } = spanOf(body);
  if (/^(?:For|While|DoWhile)/.test(owner.type)) rewrite.wrap(body, `{ ${turn}; `, ' }');
  else if (!isFunction(owner)) return;
  else if (body.type === 'BlockStatement')
    rewrite.replace({ start, end: start + 1 }, `{ ${turn}; `);
  else rewrite.wrap(body, `(${turn}, `, ')');
}

const isUsing = (node: Node): node is VariableDeclaration =>
  node.type === 'VariableDeclaration' && node.kind.endsWith('using');

const isBeyondErasing = ({ type }: Node): boolean =>
  /^(?:Decorator|ClassAccessorProperty|TSModuleDeclaration)$/.test(type);

/** A class may have modifiers, and a parameter a `?`, which are no nodes of their own. */
const mayHoldTypes = (node: Node): boolean =>
  /^(?:TS|JSX|Class)/.test(node.type) ||
  ('optional' in node && node.optional === true) ||
  'declare' in node;

function withoutTypes(source: string, { hasJsx }: Statement): string {
  return transform(source, {
    transforms: hasJsx ? ['typescript', 'jsx'] : ['typescript'],
    disableESTransforms: true,
    production: true,
    jsxPragma: JSX_NAMES.factory,
    jsxFragmentPragma: JSX_NAMES.fragment,
  }).code;
}

/** In `@sealed export class`, the keyword stands inside the declaration. */
function dropExport(node: Node, rewrite: Rewrite): void {
  const decorator = ('decorators' in node && node.decorators?.at(-1)) || undefined;
  const start = spanOf(decorator ?? node).end;
  const length = rewrite.original({ start, end: node.end }).search(/\b(?:abstract|class)\b/);
  if (decorator) rewrite.replace({ start, end: start + length }, ' ');
}

const keywordOf = (node: VariableDeclaration): { start: number; end: number } => ({
  start: spanOf(node).start,
  end: spanOf(node.declarations[0] ?? node).start,
});

/** A `var` is one variable of the whole block, however often it is declared. The scope holds it. */
function assignInstead(node: VariableDeclaration, isOfLoop: boolean, rewrite: Rewrite): void {
  rewrite.replace(keywordOf(node), isOfLoop ? '' : '0, ');
  for (const { id } of node.declarations) {
    if ('typeAnnotation' in id && id.typeAnnotation) rewrite.replace(id.typeAnnotation, '');
  }
}

/** What a top-level `using` declares is disposed of when its block ends, and not the statement. */
function holdResources(node: VariableDeclaration, rewrite: Rewrite): void {
  rewrite.replace(keywordOf(node), 'const ');
  for (const { init } of node.declarations) {
    if (init) rewrite.wrap(init, `${SCOPE}.hold(${node.kind === 'await using'}, (`, '))');
  }
}

/** Make the code of an inner claim tell the scope what it gives or throws, each time that it runs. */
function addProbe({ statement, node: whole }: Located, isVar: boolean, rewrite: Rewrite): void {
  const { node, value, kind } = partsOfStatement(whole);
  if (!node || kind === 'types-only') return;
  const [probe, held] = [`$probe${statement.index}`, `$value${statement.index}`];
  // Direct `eval` lets the claim name the variables of its own block.
  const enter = `${SCOPE}.enter(${statement.index}, ($source) => eval($source))`;
  const start = `const ${probe} = ${enter};`;
  const caught = ` } catch ($error) { throw ${probe}.threw($error); }`;
  if (node === value) {
    rewrite.wrap(value, statement.waits ? `${enter}.gave((` : `${enter}.run(() => (`, '))');
  } else if (value && kind === 'expression') {
    rewrite.wrap(node, `{ ${start} try { `, `${caught} }`);
    rewrite.wrap(value, ` ${probe}.gave((`, '))');
  } else if (value && isVar) {
    rewrite.wrap(node, `{ ${start} let ${held}; try { `, `${caught} ${probe}.gave(${held}); }`);
    rewrite.wrap(value, `(${held} = (`, '))');
  } else if (value && node.type === 'VariableDeclaration' && node.declarations.length === 1) {
    if (node.kind.endsWith('using')) return;
    const [all, init] = [spanOf(node), spanOf(value)];
    const declared = `${node.kind} ${rewrite.original(node.declarations[0]?.id ?? node)}`;
    rewrite.replace(
      { start: all.start, end: init.start },
      `${start} let ${held}; try { ${held} = (`,
    );
    rewrite.replace(
      { start: init.end, end: all.end },
      `)${caught} ${declared} = ${held}; ${probe}.gave(${held});`,
    );
  } else if (node.type === 'ThrowStatement') {
    rewrite.wrap(node.argument, ` ${enter}.threw((`, '))');
  } else {
    rewrite.wrap(node, `${start} `, `; ${probe}.gave();`);
  }
}
