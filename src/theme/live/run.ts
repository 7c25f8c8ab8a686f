import { wholeStep } from '../../generator/examples/judge/steps.js';
import { type Progress, stepsAtStop } from '../../generator/examples/vary/progress.js';
import type { Step } from '../../generator/model.js';
import type { ExampleData } from '../../generator/site/live/settings.js';
import { order } from './sandbox/order.js';
import { loadSettings } from './settings.js';

/** Run an example as the build does. Whatever goes wrong is told in the steps. */
export async function runLive(
  { code, mode, entry, symbol, setup = [] }: ExampleData,
  { values, signal }: { values?: Record<string, unknown>; signal?: AbortSignal } = {},
): Promise<Step[]> {
  const told: Progress[] = [];
  const stopped = (reason: string): Step[] => stepsAtStop(code, told, reason);
  try {
    const { timeMs, unavailable } = await loadSettings();
    if (unavailable) return [{ ...wholeStep(code), reason: unavailable }];
    const snippets = setup.map((part) => ({ code: part, file: 'setup', line: 1 }));
    const example = { code, mode, entry, symbol, setup: snippets };
    const ending = await order(
      'run',
      { example, values },
      {
        timeMs,
        signal,
        onProgress(progress) {
          told.push(progress);
          // Each world has the whole time limit.
          return 'fallback' in progress ? timeMs : undefined;
        },
      },
    );
    if ('answer' in ending) return ending.answer;
    const reasons = {
      time: `it did not finish within ${timeMs / 1000} s`,
      crash: 'it needed more memory than the browser allows',
      abort: 'you pressed Stop',
    };
    return stopped(reasons[ending.stopped]);
  } catch (error) {
    return stopped((error as Error).message);
  }
}
