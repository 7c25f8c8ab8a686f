import * as fc from 'fast-check';
import { lispSymbol } from '../../src/bookmarks/index.js';

const awkward = fc.constantFrom(...'"\\()[]#;\'`,.?@ \n\r\t\0\x7f\xa0+-1e0é日🙂');
export const anyText = fc.string({
  unit: fc.oneof(awkward, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  maxLength: 8,
});

const symbol = fc
  .oneof(
    anyText,
    fc.constantFrom('quote', 'function', '`', ',', ',@', '@a', '1', '-1.5', '1e3', '.'),
  )
  .filter((name) => name !== 'nil' && name !== 't')
  .map(lispSymbol);

const tree = fc.letrec((tie) => {
  const items = (minLength) => fc.array(tie('value'), { minLength, maxLength: 4 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.constantFrom(null, true),
        fc.maxSafeInteger(),
        fc.bigInt(),
        fc.double().map((value) => ({ type: 'float', value })),
        anyText,
        symbol,
        fc
          .array(fc.nat(255), { maxLength: 3 })
          .map((bytes) => ({ type: 'bool-vector', length: bytes.length * 8, bytes })),
      ),
      items(1),
      fc.record({ type: fc.constant('dotted'), items: items(1), tail: tie('value') }),
      fc.record({ type: fc.constant('vector'), items: items(0) }),
      items(0).map((slots) => ({ type: 'record', items: [lispSymbol('point'), ...slots] })),
      tie('value').map((value) => ({
        type: 'propertized',
        text: 'ab',
        items: [0, 1, [lispSymbol('p'), value]],
      })),
    ),
  };
}).value;

/** The lists in a tree. Emacs 28 crashes on reading some cycles that pass through a labelled vector. */
function listsIn(value) {
  if (value?.type === 'propertized') return listsIn(value.items[2][1]);
  const items = Array.isArray(value) ? value : value?.items;
  const inner = items ? [...items, value.tail].flatMap(listsIn) : [];
  return Array.isArray(value) || value?.type === 'dotted' ? [value, ...inner] : inner;
}

/** Any Lisp value, with some lists linked into others: shared structure, and cycles through elements and tails. */
export const anyValue = fc
  .tuple(tree, fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 3 }))
  .map(([original, links]) => {
    const value = structuredClone(original);
    const lists = listsIn(value);
    for (const [from, to, byTail] of lists.length > 0 ? links : []) {
      const [parent, child] = [from, to].map((n) => lists[n % lists.length]);
      if (byTail && parent.type === 'dotted') parent.tail = child;
      else (parent.items ?? parent).push(child);
    }
    return value;
  });

const SPLINTERS = [
  '(',
  ')',
  '"',
  '\\',
  '#',
  '#1=',
  '#1#',
  ' . ',
  '\n',
  '[',
  ';',
  '?',
  '#<',
  '\n=======\n',
  '\xe9',
  '\0',
  '\r',
  '#&',
  '#s(',
];

/** Damages some bytes: cuts, overwrites, repeats and inserts. */
export const mutationOf = (originals: Uint8Array[]) =>
  fc
    .tuple(
      fc.constantFrom(...originals),
      fc.array(
        fc.tuple(
          fc.noBias(fc.nat()),
          fc.constantFrom(0, 1, 1, 9, 1e6),
          fc.constantFrom('', '', 'repeat', ...SPLINTERS),
        ),
        { minLength: 1, maxLength: 4 },
      ),
    )
    .map(([original, edits]) => {
      let text = Buffer.from(original).toString('latin1');
      for (const [place, cut, splinter] of edits) {
        const at = place % (text.length + 1);
        text =
          text.slice(0, at) +
          (splinter === 'repeat' ? text.slice(at >> 1, at) : splinter) +
          text.slice(at + cut);
      }
      return new Uint8Array(Buffer.from(text, 'latin1'));
    });
