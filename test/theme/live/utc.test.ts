import { constants, createContext, runInContext } from 'node:vm';
import { afterAll, expect, test, vi } from 'vitest';
import { simulateTimeZone } from '../../../src/theme/live/worker/time-zone.js';

afterAll(() => vi.unstubAllEnvs());

function resultIn(zone: string, source: string, simulated?: string): string {
  vi.stubEnv('TZ', zone);
  const global = createContext(constants.DONT_CONTEXTIFY) as typeof globalThis;
  if (simulated) simulateTimeZone(global)(simulated);
  return runInContext(`JSON.stringify(${source})`, global);
}

const texts = [
  ...['2014', '2014-02', '2014-02-11', '2014-2-1', '+012014-02-11', '2014/02/11', '02/11/2014'],
  ...['2014-02-11T11:30', '2014-02-11T11:30:30.123', '2014-02-11 11:30:30', '2014-02-11T11:30Z'],
  ...[
    '2014-02-11T11:30:30+05:30',
    '2014-02-11 11:30 -0800',
    'Feb 11, 2014',
    '11 August 2014 5:30 pm',
  ],
  ...['Feb 11 2014 11:30 EST', 'Tue, 11 Feb 2014 11:30:00 GMT', 'Feb 11 2014 (UTC)', '11-Feb-2014'],
  ...['Tue Feb 11 2014 11:30:00 GMT+0100 (Central European Time)', ' 2014-02-11', 'soon', ''],
  // New York's clocks skipped this hour.
  '2024-03-10T02:30',
  // And passed through this one twice.
  '2024-11-03T01:30',
];

const expressions = [
  ...texts.map((text) => `[new Date('${text}'), Date.parse('${text}')]`),
  '[new Date(2024, 2, 10, 2, 30), new Date(99, 0), new Date(2014, undefined), new Date(new Date(5))]',
  '((d) => [d.getFullYear(), d.getYear(), d.getMonth(), d.getDate(), d.getDay(), d.getHours(), d.getMinutes()])(new Date(0))',
  '((d) => [d.setHours(25, 1), d.setDate(0), d.setMonth(6), d.setFullYear(2000), d.getTimezoneOffset()])(new Date(0))',
  '[0, 1.72e12, NaN].map((t) => new Date(t)).map((d) => [d + "", d.toDateString(), d.toTimeString()])',
  'new (class extends Date { half() { return this.getDate() / 2 } })(2014, 1, 12).half()',
  '[new Date(0).constructor === Date, new Date(0) instanceof Date, Date.name]',
];

test('the zone that stands for the reader’s really differs from UTC', () => {
  expect(resultIn('Asia/Kolkata', 'new Date(0).getHours()')).toBe('5');
});

test.each(expressions)('%s gives in a simulated zone what it gives in the real one', (source) => {
  for (const zone of ['UTC', 'America/New_York', 'Pacific/Chatham']) {
    expect(resultIn('Asia/Kolkata', source, zone)).toBe(resultIn(zone, source));
  }
});
