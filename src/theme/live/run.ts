import { needsDom } from '../../generator/examples/verdict/index.js';
import type { Step } from '../../generator/model.js';
import type { ExampleData } from '../../generator/site/live/settings.js';
import { order } from './sandbox/order.js';
import { loadSettings } from './settings.js';

/** Run an example as the build does. Whatever goes wrong is told in the steps. */
export async function runLive(
  example: ExampleData,
  { values, signal }: { values?: Record<string, unknown>; signal?: AbortSignal } = {},
): Promise<Step[]> {
  const whole = { text: example.code, source: example.code, lineOffset: 0 };
  let told: Step[] = [{ ...whole, status: 'error', reasonCode: 'time' }];
  const stopped = (reason: string): Step[] =>
    told.map((step) => (step.reasonCode === 'time' ? { ...step, reason } : step));
  try {
    const { timeMs, unavailable } = await loadSettings();
    if (unavailable) return [{ ...whole, status: 'not-run', reason: unavailable }];
    const ending = await order(
      'run',
      { example, values },
      {
        timeMs,
        signal,
        usesDom: example.usesDom || example.hasPreview,
        onProgress({ steps = told, restarts }) {
          told = steps;
          return restarts ? timeMs : undefined;
        },
      },
    );
    if ('answer' in ending) {
      const asksForDom = !example.usesDom && ending.answer.some(needsDom);
      return asksForDom
        ? runLive({ ...example, usesDom: true }, { values, signal })
        : ending.answer;
    }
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
