import { expect, test } from 'vitest';
import { apropos } from '../../src/generator/apropos.js';

const items = [
  { name: 'resort', summary: 'Order again.' },
  { name: 'shuffle', summary: 'The opposite of a sort, for an array.' },
  { name: 'sortBy', summary: 'Order an array by a key.' },
  { name: 'Sort', summary: 'A direction.' },
  { name: 'sort', summary: 'Order a list.' },
  { name: '$get', summary: 'Read a key, as in get(object).' },
];
const names = (pattern) => apropos(pattern, items).map((item) => item.name);

test('one word matches names and summaries, the exact name first', () => {
  expect(names('sort')).toEqual(['sort', 'Sort', 'sortBy', 'resort', 'shuffle']);
});

test('of several words, two must match, and more is better', () => {
  expect(names('order array key')).toEqual(['sortBy']);
  expect(names('sort array key')).toEqual(['sortBy', 'shuffle']);
  expect(names('direction direction')).toEqual(['Sort']);
});

test('regular-expression characters make a regular expression', () => {
  expect(names('^s.*(y|le)$')).toEqual(['sortBy', 'shuffle']);
});

test('an exact name is found even if it reads as a regular expression', () => {
  expect(names('$get')).toEqual(['$get']);
});

test('an invalid regular expression is searched for as text', () => {
  expect(names('object).')).toEqual(['$get']);
  expect(names('[')).toEqual([]);
});

test('a blank pattern matches nothing', () => {
  expect(names('  ')).toEqual([]);
});

test('an export of a module is found first by its own name', () => {
  const items = ['task.flatMapIO', 'identity.flatMap'].map((name) => ({ name, summary: '' }));
  expect(apropos('flatMap', items)[0].name).toBe('identity.flatMap');
});
