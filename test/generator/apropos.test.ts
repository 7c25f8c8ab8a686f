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

const library = [
  ['flatMap', 'Map, and flatten the results.'],
  ['map', 'Change each element of a list.'],
  ['unique', 'Keep one copy of each element.'],
  ['drop', 'Remove the first elements of a list.'],
  ['first', 'Get the first element of a list.'],
  ['mean', 'Sum and divide.'],
  ['paint', 'Give it a colour.'],
  ['option.fold', 'Take a value out.'],
  ['either.fold', 'Take a value out.'],
  ['DateTime', 'An instant.', { inherited: [['toString']] }],
  ['DateTime.minus', 'The opposite of DateTime#plus.'],
  ['DateTime.plus', 'Go forward by a period.'],
  ['DateTime.setZone', 'Move it.', { options: [['keepLocalTime', 'Keep the hour.']] }],
  ['DateTime.local', 'Make one at a local time.'],
  ['Span.plus', 'Make it longer.'],
  ['Span.map', 'Scale it.'],
].map(([name, summary, rest]) => ({ name, summary, ...rest }));
const found = (pattern) => apropos(pattern, library).map((item) => item.name);

test.each([
  ['map', 'map'],
  ['R.map', 'map'],
  ['_.map([1, 2], (n) => n.length)', 'map'],
  ['`flatMap<T>()`', 'flatMap'],
  ['flat map', 'flatMap'],
  ['E.fold', 'either.fold'],
  ['span.map', 'Span.map'],
  ['DateTime#plus', 'DateTime.plus'],
  ['DateTime.prototype.plus', 'DateTime.plus'],
  ['dt.plus', 'DateTime.plus'],
  ['plus()', 'DateTime.plus'],
  ['new Span().plus({ days: 1 });', 'Span.plus'],
  ['DateTime.toString', 'DateTime.toString'],
  ['keepLocalTime', 'DateTime.setZone'],
  ['uniqeu', 'unique'],
  ['DateTime.plsu', 'DateTime.plus'],
  ['remove duplicates', 'unique'],
  ['What is the first element of an array?', 'first'],
  ['flattening reslts.', 'flatMap'],
  ['average', 'mean'],
  ['colou?r', 'paint'],
  ['uni.ue', 'unique'],
])('%s finds %s first', (pattern, name) => {
  expect(found(pattern)[0]).toBe(name);
});

test('the parts of a name are one word, so all must match', () => {
  expect(found('keepLocalTime')).toEqual(['DateTime.setZone']);
  expect(found('firstElephant')).toEqual([]);
});

test('what is plainly a pattern is never read as words', () => {
  expect(found('^elements')).toEqual([]);
  expect(found('mean|paint')).toEqual(['mean', 'paint']);
});
