// Node's console, writing to the statement that is running.
import { printArguments, printValue } from '../print.js';
import type { World } from '../world.js';
import { printTable } from './table.js';

export function createConsole(world: World): object {
  let indent = '';
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const write = (text: string, args: unknown[] = [text]): void =>
    world.write(`${text.replace(/^/gm, indent)}\n`, args);
  const log = (...args: unknown[]): void => write(printArguments(args), args);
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
