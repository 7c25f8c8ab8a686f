import { printValue } from '../print.js';

/** What `console.table` shows. */
export function printTable(data: object, chosen?: string[]): string {
  const rows = data instanceof Map || data instanceof Set ? iterated(data) : listed(data, chosen);
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((widest, row) => Math.max(widest, row[at]?.length ?? 0), 0),
  );
  const rule = ([left, middle, right]: string): string =>
    `${left}${widths.map((width) => '─'.repeat(width + 2)).join(middle)}${right}`;
  const [head, ...body] = rows.map(
    (row) => `│ ${widths.map((width, at) => (row[at] ?? '').padEnd(width)).join(' │ ')} │`,
  );
  return [rule('┌┬┐'), head, rule('├┼┤'), ...body, rule('└┴┘')].join('\n');
}

const cell = (value: unknown): string => printValue(value, 'one-line');

function iterated(data: Map<unknown, unknown> | Set<unknown>): string[][] {
  const isMap = data instanceof Map;
  const rows = [...data.entries()].map(([key, value], at) => [
    `${at}`,
    ...(isMap ? [key, value] : [value]).map(cell),
  ]);
  return [['(iteration index)', ...(isMap ? ['Key'] : []), 'Values'], ...rows];
}

function listed(data: object, chosen?: string[]): string[][] {
  const items = Object.entries(data);
  const hasFields = (item: unknown): item is Record<string, unknown> => Object(item) === item;
  const fields = items.flatMap(([, item]) => (hasFields(item) ? Object.keys(item) : []));
  // As keys of an object, so that numbers come first.
  const columns = Object.keys(Object.fromEntries((chosen ?? fields).map((key) => [key, true])));
  const hasValues = !chosen && items.some(([, item]) => !hasFields(item));
  const rows = items.map(([index, item]) => [
    index,
    ...columns.map((key) => (hasFields(item) && Object.hasOwn(item, key) ? cell(item[key]) : '')),
    hasFields(item) ? '' : cell(item),
  ]);
  return [['(index)', ...columns, ...(hasValues ? ['Values'] : [])], ...rows];
}
