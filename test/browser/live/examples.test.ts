import { beforeAll, describe, expect, test } from 'vitest';
import { axeViolations, eventually, phone, sidewaysScroll, visit } from '../harness.js';
import {
  clipboard,
  demoFiles,
  expectSameAsBuilt,
  press,
  results,
  retype,
  run,
  serveBuilt,
} from './demo.js';

let tour: string;
beforeAll(async () => {
  tour = `${await serveBuilt(demoFiles)}groups/tour/`;
});

async function edit(options = {}) {
  const opened = await visit(tour, options);
  const example = opened.page.locator('.sd-example').first();
  await press(example, 'Edit');
  await example.getByRole('textbox').waitFor();
  return { ...opened, example };
}

test('results are those of the build, whatever the time zone and language', async () => {
  const { page, errors } = await visit(tour, { timezoneId: 'America/New_York', locale: 'tr-TR' });
  const seen = new Set<string>();
  await expectSameAsBuilt(page, seen);
  expect(seen.size).toBe(3);
  expect(errors).toEqual([]);
});

test('nothing of the editor or the library loads before it is asked for', async () => {
  const { page, requests } = await visit(tour);
  await page.waitForLoadState('networkidle');
  const scripts = requests.filter((url) => /\.js(on)?$/.test(url));
  const texts = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
  expect(texts.join('').length).toBeLessThan(30_000);
});

test('edit, run by key, copy, reset and close', async () => {
  const { page, example, errors } = await edit();
  await retype(example, 'const few: number[] = take(numbers, two + 1);\nfew.length // => 2');
  await page.keyboard.press('Control+Enter');
  expect(await results(example)).toEqual(['3', 'documented as 2']);
  await press(example, 'Copy');
  expect(await clipboard(page)).toMatch(/^const shelved = .*\nconst numbers = .*\n\nconst few/);

  await press(example, 'Reset');
  expect(await example.getByRole('textbox').textContent()).toBe('take(numbers, two) // => [1, 2]');
  expect(await results(example)).toEqual(['[ 1, 2 ]']);
  await press(example, 'Close');
  expect(await page.locator(':focus').textContent()).toBe('Edit');
  expect(errors).toEqual([]);
});

test('completes the names of the library, the prelude and the setup, and lets Tab out', async () => {
  const { page, example } = await edit();
  const names = {
    takeFl: 'takeFlipped(count, list)',
    tw: 'two',
    numb: 'numbers',
    'text.up': 'upper(words)',
    'Jar.': 'empty()',
    'const jar = Jar.empty(); jar.fi': 'fill(amount, unit?)',
    'shelved.': 'drain()',
  };
  for (const [typed, offered] of Object.entries(names)) {
    await page.keyboard.press('Control+A');
    await page.keyboard.type(typed);
    await example.getByRole('option', { name: offered }).waitFor();
  }
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').textContent()).toBe('Run');
});

test('a syntax error gives its line', async () => {
  const { example } = await edit();
  await retype(example, 'two\n\ntake(\n  numbers,\n  1 +* 2,\n)\ntwo\ntake(numbers\n\n');
  expect(await run(example)).toEqual([
    '2',
    'not run it does not parse: Unexpected token (line 5)',
    '2',
    'not run it does not parse: Unexpected token, expected "," (line 8)',
  ]);
});

test('results are marked while the code is not the one that gave them', async () => {
  const { page, example } = await edit();
  const mark = example.getByText('Results from before your edit');
  await page.keyboard.type(' ');
  expect(await mark.count()).toBe(1);
  await page.keyboard.press('Backspace');
  expect(await mark.count()).toBe(0);
  await retype(example, 'two');
  await run(example);
  expect(await mark.count()).toBe(0);

  await retype(example, 'while (true);');
  await press(example, 'Run');
  await retype(example, 'two + 1');
  await press(example, 'Stop');
  await results(example);
  expect(await mark.count()).toBe(1);
  await press(example, 'Reset');
  expect(await mark.count()).toBe(0);
});

test('a double click on Run is one run', async () => {
  const { example } = await edit();
  await retype(example, 'two');
  await example.getByRole('button', { name: 'Run' }).dblclick();
  expect(await results(example)).toEqual(['2']);
});

test('each run has fresh globals and a fresh library', async () => {
  const { example } = await edit();
  await retype(example, '[globalThis.mark, take.mark];\nglobalThis.mark = take.mark = 1');
  expect(await run(example)).toEqual(['[ undefined, undefined ]', '1']);
  expect(await run(example)).toEqual(['[ undefined, undefined ]', '1']);
});

test('an endless loop leaves the page usable, and ends at the limit or on Stop', async () => {
  const { page, example } = await edit();
  await retype(example, 'two\nwhile (true) {}');
  await press(example, 'Run');
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await example.getByRole('status').textContent()).toBe('Running…');
  expect(await results(example)).toEqual(['2', 'stopped it did not finish within 4 s']);

  await press(example, 'Run');
  await press(example, 'Stop');
  expect((await results(example)).at(-1)).toBe('stopped you pressed Stop');
  await retype(example, 'two');
  expect(await run(example)).toEqual(['2']);
});

test('runaway memory ends the example alone', async () => {
  const { example } = await edit();
  await retype(example, "devour('hungry')");
  expect((await run(example))[0]).toMatch(/^stopped it (needed more memory|did not finish)/);
  await retype(example, 'two');
  expect(await run(example)).toEqual(['2']);
});

test('a sandbox that is slow to answer is not said to be out of memory', async () => {
  const { page, example } = await edit();
  await retype(example, 'while (true);');
  await press(example, 'Run');
  await eventually(() => page.workers().length).toBe(1);
  // The frame is held up from before the time limit until well after it, as on a starved machine.
  await page.frames()[1]?.evaluate(() => {
    setTimeout(() => {
      for (const end = Date.now() + 5000; Date.now() < end; );
    }, 2000);
  });
  expect(await results(example)).toEqual(['stopped it did not finish within 4 s']);
});

test('an example that needs Node says so, and one flagged no-eval has no editor', async () => {
  const { page } = await visit(tour);
  const example = page.locator('.sd-example', { hasText: 'readText.length' });
  await example.getByText('Not live').click();
  expect(await example.innerText()).toContain("demo/node needs Node's module 'node:fs'");
  for (const inert of [example, page.locator('.sd-example', { hasText: 'everything' })]) {
    expect(await inert.getByRole('button').allTextContents()).toEqual(['Copy']);
  }
});

describe('a shared link', () => {
  async function share(code: string) {
    const { page, example } = await edit();
    await retype(example, code);
    await press(example, 'Share');
    return clipboard(page);
  }

  test('shows its code as text, and runs it only when asked', async () => {
    const code = "take(numbers, 1) + '<img src=x onerror=alert(1)> ü😀'";
    const { page, errors } = await visit(await share(code));
    const example = page.locator('.sd-live');
    expect(await example.getByRole('textbox').textContent()).toBe(code);
    expect(await example.innerText()).toContain('This code came from a link');
    await page.waitForLoadState('networkidle');
    expect(await example.locator('.sd-step').count()).toBe(0);
    expect(await run(example)).toEqual(["'1<img src=x onerror=alert(1)> ü😀'"]);
    expect(errors).toEqual([]);
  });

  test('outlives its example, and is refused if damaged', async () => {
    const link = await share('take([5, 6], 1)');
    const { page } = await visit(`${link}-gone`);
    await page.getByText('Its example is no longer here').waitFor();
    expect(await run(page.locator('.sd-live'))).toEqual(['[ 5 ]']);
    const cut = link.slice(0, link.indexOf('&') - 4);
    for (const damaged of [`${tour}#code=*`, cut, link.replace('dGFr', 'dGFs')]) {
      const { page } = await visit(damaged);
      await page.getByRole('alert').getByText('The code in this link is damaged').waitFor();
      expect(await page.locator('.sd-live').count()).toBe(0);
    }
  });

  test('opens if it was made before links had a checksum', async () => {
    const link = await share('two');
    const { page } = await visit(link.replace(/code=[^&]*/, `code=${btoa('two + 1')}`));
    expect(await run(page.locator('.sd-live'))).toEqual(['3']);
  });

  test('is shown, selected, where there is no clipboard', async () => {
    const { page, example } = await edit(phone);
    await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
    await retype(example, 'two');
    await press(example, 'Share');
    const link = await page.getByRole('dialog').getByRole('textbox').inputValue();
    expect(await page.evaluate(() => String(getSelection()))).toBe(link);
    expect([await axeViolations(page), await sidewaysScroll(page)]).toEqual([[], 0]);
    expect(await run((await visit(link)).page.locator('.sd-live'))).toEqual(['2']);
  });
});

test.each(['light', 'dark'])(
  'the editor passes axe and fits a phone, in %s',
  async (colorScheme) => {
    const { page, example } = await edit({ ...phone, colorScheme });
    await retype(example, `take(numbers, 1) // ${'long'.repeat(40)}\nnothing\n`);
    await run(example);
    await example.getByRole('textbox').press('Control+End');
    await page.keyboard.type('take');
    await example.getByRole('option', { name: 'takeSet' }).waitFor();
    expect(await axeViolations(page)).toEqual([]);
    expect(await sidewaysScroll(page)).toBe(0);
  },
);
