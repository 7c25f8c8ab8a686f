import { counted } from '../../counted.js';
import { groupBy } from '../../group-by.js';
import type { Example, Step } from '../../model.js';
import type { Problem } from '../../problem.js';
import { needsDom } from './reasons.js';

type Fault = Pick<Problem, 'code' | 'message' | 'hint'>;
type Quote = (text: string) => string;

/** The problems that evaluated examples show: errors in content, warnings in doc comments. */
export function checkExamples(examples: readonly Example[]): Problem[] {
  const problems = examples.flatMap((example) =>
    example.steps.flatMap((step): Problem[] => {
      const fault = faultOf(example, step, shortened);
      if (!fault) return [];
      const gist = faultOf(example, step, oneLine)?.message;
      const severity = example.origin === 'content' ? 'error' : 'warning';
      const place = step.blame ?? { file: example.file, line: example.line + step.lineOffset };
      return [{ severity, ...fault, ...place, ...(gist !== fault.message && { gist }) }];
    }),
  );
  // A setup block fails once for each example below it.
  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return [...distinct.values(), ...loadFailures(examples), ...lackOfDom(examples)];
}

/** Fragments in doc comments pass in silence, but a check that could run nothing must say so. */
function loadFailures(examples: readonly Example[]): Problem[] {
  const blocked = examples.flatMap(({ origin, steps, file, line, isQuiet }) => {
    const step = steps.find(({ reasonCode }) => reasonCode === 'library');
    if (origin === 'content' || isQuiet || !step?.reason || needsDom(step)) return [];
    return { reason: step.reason, place: { file, line: line + step.lineOffset } };
  });
  return [...groupBy(blocked, ({ reason }) => [reason])].map(([reason, all]) => ({
    severity: 'warning',
    code: 'library-not-loaded',
    ...all[0]?.place,
    message: `${counted(all.length, 'example')} did not run, as ${reason}.`,
    gist: `Examples did not run, as ${reason}.`,
    hint: 'Install its dependencies and peer dependencies.',
  }));
}

function lackOfDom(examples: readonly Example[]): Problem[] {
  const blocked = examples.filter(({ steps }) => steps.some(needsDom));
  const [first] = blocked;
  if (!first) return [];
  const remedy = 'a DOM: install jsdom or happy-dom as a dev dependency.';
  const message = `${counted(blocked.length, 'example')} did not run for lack of ${remedy}`;
  const [{ file, line }, gist] = [first, `Examples need ${remedy}`];
  return [{ severity: 'warning', code: 'dom-missing', file, line, message, gist, advisory: true }];
}

function faultOf(example: Example, step: Step, quote: Quote): Fault | undefined {
  const { status, reason, reasonCode, result } = step;
  const statement = `\`${quote(step.source.replace(/;$/, ''))}\``;
  const actual = quote(result?.text ?? step.output ?? 'undefined');
  if (status === 'wrong') {
    return {
      code: 'wrong-claim',
      message: `${statement} ${contradiction(step, actual, quote)}.`,
      hint:
        step.claim?.correction === undefined
          ? 'Fix the code, or correct the example by hand.'
          : 'Fix the code, or run `shortdoc check --update` to write the real result.',
    };
  }
  if (status === 'error') {
    if (step.blame) {
      return {
        code: 'example-error',
        message: `No example below ran, as ${reason}.`,
        hint: 'Fix the setup block.',
      };
    }
    return {
      code: 'example-error',
      message: reason ? `${statement} was stopped: ${reason}.` : `${statement} throws ${actual}`,
      hint: reason
        ? 'Put it in a fence flagged `no-eval`, or raise `limits` in the config if it only needs more.'
        : 'If it is meant to throw, say so with a comment such as `// throws RangeError`.',
    };
  }
  const isExcused = ['failed', 'flagged', 'ignored'].includes(reasonCode ?? '');
  const isFragment = status === 'not-run' && reason && !isExcused;
  if (!isFragment || example.origin !== 'content') return undefined;
  return {
    code: 'example-fragment',
    message: `${statement} cannot run: ${reason}.`,
    hint: 'Complete the example, declare what it needs in a `setup` block, or flag the fence `no-eval`.',
  };
}

function contradiction({ claim, result, source }: Step, actual: string, quote: Quote): string {
  if (claim?.kind === 'assertion') {
    return result?.kind === 'thrown' ? `fails with ${actual}` : `fails: the value is ${actual}`;
  }
  const typed = /^(?:export )?(?:type|interface) /.test(source) ? 'is' : 'has the type';
  const verbs = { thrown: 'throws', type: typed, value: 'gives', text: 'gives' };
  return `${result ? verbs[result.kind] : 'logs'} ${actual}, but the claim is ${quote(claim?.text ?? '')}`;
}

const MAX_QUOTED = 200;

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ');

function shortened(text: string): string {
  const line = oneLine(text);
  return line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line;
}
