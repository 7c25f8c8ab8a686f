// Which fences hold an example, and which only show what one prints.
import type { ExampleSource } from '../model.js';

export function scriptLanguage(name: string): ExampleSource['language'] | undefined {
  if (/^(?:[cm]?ts|tsx|typescript)$/i.test(name)) return 'ts';
  return /^(?:[cm]?js|jsx|javascript)$/i.test(name) ? 'js' : undefined;
}

const OUTPUT_LABEL =
  /^\W*(?:(?:the|this|it|which|that|above|code|example|expected|console|will|should|would) )*(?:outputs?|prints?|logs?|results?)(?: (?:is|in|will|be|the|following|output|to|console))*\W*$/i;

/** Whether the text between two fences says that the second is what the first prints. */
export const labelsOutput = (text: string): boolean => OUTPUT_LABEL.test(text.trim());
