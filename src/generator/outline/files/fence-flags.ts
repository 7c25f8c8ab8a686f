import { error, type Report, suggestion } from '../../faults.js';
import type { Fence } from '../../markdown/scan.js';
import { isExemptFlag, isSkipFlag, scriptLanguage } from '../../markdown/script-fences.js';
import type { ExampleMode, ExampleSource } from '../../model.js';

type Flag = ExampleMode | 'setup';

const flags: Flag[] = ['eval', 'no-eval', 'depends', 'no-value', 'setup'];

/** Options meant for other tools, such as `title="a.ts"` and `{1,3}`. */
const foreignOption = /[\w-]+=(?:"[^"]*"|'[^']*'|\S*)|\{[\d\s,-]*\}|\[[^\]]*\]/g;

const writtenWords = ({ language, info }: Fence): string[] =>
  `${language} ${info}`
    .replace(foreignOption, ' ')
    .trim()
    .split(/[\s,]+/);

/** The language of a fence, and then its flags. Another tool's flag for not running it is `no-eval`. */
export const wordsOf = (fence: Fence): string[] =>
  writtenWords(fence).map((word, index) => (index > 0 && isSkipFlag(word) ? 'no-eval' : word));

export const isExempt = (fence: Fence): true | undefined =>
  writtenWords(fence).some(isExemptFlag) || undefined;

/** In a file that was written for other tools, unknown flags are theirs. */
export function readForeignFence(fence: Fence): {
  language?: ExampleSource['language'];
  flag?: Flag;
} {
  const [name = '', ...words] = wordsOf(fence);
  const language = scriptLanguage(name.replace(/[:{].*/, ''));
  return {
    language,
    flag: words.includes('no-eval') ? 'no-eval' : flags.findLast((flag) => words.includes(flag)),
  };
}

export const isForComponents = ({ language }: Fence): boolean => /^[jt]sx\b/i.test(language);

/** The language and flag of a fence of script. Any other fence is only shown. */
export function readFence(
  fence: Fence,
  report: Report,
): { language: ExampleSource['language']; flag?: Flag } | undefined {
  const fail = (message: string, hint: string): void =>
    report(fence.start, error('unknown-flag', message, hint));
  const [name = '', ...words] = wordsOf(fence);
  const language = scriptLanguage(name);
  if (!language) {
    const flag = [name, ...words].find((word) => word === 'eval' || word === 'setup');
    if (flag) fail(`Only \`ts\` and \`js\` fences can be run.`, `Flag it \`ts ${flag}\`.`);
    return undefined;
  }
  // A `tsx` or `jsx` fence may carry the flags of other tools.
  if (isForComponents(fence)) return { ...readForeignFence(fence), language };
  const unknown = words.filter((word) => word && !flags.some((flag) => flag === word));
  for (const word of unknown) {
    fail(
      `Unknown flag \`${word}\`.`,
      suggestion(word, flags, `The flags are ${flags.join(', ')}.`),
    );
  }
  // Its author may have meant that it should not run.
  if (unknown.length > 0) return { language, flag: 'no-eval' };
  const given = flags.filter((flag) => words.includes(flag));
  if (given.length > 1 && given.join() !== 'eval,no-value') {
    fail(`The flags ${given.join(' and ')} exclude each other.`, 'Keep one of them.');
  }
  return { language, flag: given.at(-1) };
}
