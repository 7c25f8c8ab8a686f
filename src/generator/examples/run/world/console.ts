// Node's console, writing to the statement that is running.
import { printArguments, printValue } from '../../compare/index.js';
import type { World } from './world.js';

export function createConsole(world: World): object {
  let indent = '';
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const write = (text: string, args: unknown[] = [text]): void =>
    world.write(`${text.replace(/^/gm, indent)}\n`, args);
  function log(...args: unknown[]): void {
    const printed = printArguments(args);
    write(printed, args);
    world.onLog?.(printed, args);
  }
  function group(...args: unknown[]): void {
    if (args.length > 0) log(...args);
    indent += '  ';
  }
  function timeLog(label = 'default', ...args: unknown[]): void {
    const start = starts.get(`${label}`);
    if (start === undefined) return;
    log(`%s: %sms`, label, Number((world.clock.elapsed() - start).toFixed(3)), ...args);
  }
  const printers = ['log', 'info', 'warn', 'error', 'debug', 'dirxml'];
  const silent = ['clear', 'profile', 'profileEnd', 'timeStamp'];
  return {
    ...Object.fromEntries(printers.map((name) => [name, log])),
    ...Object.fromEntries(silent.map((name) => [name, () => {}])),
    trace: (...args: unknown[]) =>
      write(args.length > 0 ? `Trace: ${printArguments(args)}` : 'Trace', args),
    dir: (value: unknown) => write(printValue(value), [value]),
    table: (value: unknown, columns?: string[]) =>
      Object(value) === value ? write(printTable(value as object, columns), [value]) : log(value),
    assert(holds: unknown, ...args: unknown[]) {
      if (!holds) write(`Assertion failed${args.length > 0 ? `: ${printArguments(args)}` : ''}`);
    },
    group,
    groupCollapsed: group,
    groupEnd() {
      indent = indent.slice(2);
    },
    count(label = 'default') {
      counts.set(`${label}`, (counts.get(`${label}`) ?? 0) + 1);
      write(`${label}: ${counts.get(`${label}`)}`);
    },
    countReset: (label = 'default') => void counts.delete(`${label}`),
    time: (label = 'default') => void starts.set(`${label}`, world.clock.elapsed()),
    timeLog,
    timeEnd(label = 'default') {
      timeLog(label);
      starts.delete(`${label}`);
    },
  };
}

/** What `console.table` shows. */
function printTable(data: object, chosen?: string[]): string {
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
