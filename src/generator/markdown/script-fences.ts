// Which fences hold an example, and which only show what one prints.
import type { ExampleSource } from '../model.js';

export function scriptLanguage(name: string): ExampleSource['language'] | undefined {
  if (/^(?:[cm]?ts|tsx|typescript)$/i.test(name)) return 'ts';
  return /^(?:[cm]?js|jsx|javascript)$/i.test(name) ? 'js' : undefined;
}

/** The words on a fence by which Deno, rustdoc and other tools are told not to run it. */
export const isSkipFlag = (word: string): boolean => /^(ignore|skip|no[-_]?(run|test))$/.test(word);

/** Those of them that also keep it from the compiler. */
export const isExemptFlag = (word: string): boolean => word === 'ignore' || word === 'skip';

const OUTPUT_LABEL =
  /^\W*(?:(?:the|this|it|which|that|above|code|example|expected|console|will|should|would) )*(?:outputs?|prints?|logs?|results?)(?: (?:is|in|will|be|the|following|output|to|console))*\W*$/i;

/** Whether the text between two fences says that the second is what the first prints. */
export const labelsOutput = (text: string): boolean => OUTPUT_LABEL.test(text.trim());
