import { spanOf } from '../syntax/parse.js';
import type { Site } from '../syntax/site.js';
import { holds } from '../syntax/walk.js';
import { type Rewrite, SCOPE } from './rewrite.js';

/** Make the code of an inner claim tell the scope what it gives or throws, each time that it runs. */
export function addProbe({ index, shape }: Site, rewrite: Rewrite): void {
  const { node, value, kind } = shape;
  if (!node || kind === 'types-only') return;
  const [probe, held] = [`$probe${index}`, `$value${index}`];
  // Direct `eval` lets the claim name the variables of its own block.
  const enter = `${SCOPE}.enter(${index}, ($source) => eval($source))`;
  const start = `const ${probe} = ${enter};`;
  const caught = ` } catch ($error) { throw ${probe}.threw($error); }`;
  if (node === value) {
    const waits = holds(value, ({ type }) => /^(?:Await|Yield)Expression$/.test(type));
    rewrite.wrap(value, waits ? `${enter}.gave((` : `${enter}.run(() => (`, '))');
  } else if (value && kind === 'expression') {
    rewrite.wrap(node, `{ ${start} try { `, `${caught} }`);
    rewrite.wrap(value, ` ${probe}.gave((`, '))');
  } else if (value && node.type === 'VariableDeclaration' && node.declarations.length === 1) {
    const [whole, init] = [spanOf(node), spanOf(value)];
    const declared = `${node.kind} ${rewrite.original(node.declarations[0]?.id ?? node)}`;
    if (/using/.test(node.kind)) return;
    rewrite.replace(
      { start: whole.start, end: init.start },
      `${start} let ${held}; try { ${held} = (`,
    );
    rewrite.replace(
      { start: init.end, end: whole.end },
      `)${caught} ${declared} = ${held}; ${probe}.gave(${held});`,
    );
  } else {
    rewrite.wrap(node, `${start} `, `; ${probe}.gave();`);
  }
}
