import { inspect } from 'node:util';
import type { BuildFailure } from 'esbuild';
import { UsageError } from '../../generator/problem.js';
import { hanging, type Line, styled } from '../lines.js';

/** Why the work could not go on. */
export function failureLines(error: unknown): Line[] {
  const { message, hint } = explain(error);
  return [
    ...hanging([styled('red', 'error: ')], message),
    ...hanging([styled('cyan', ' hint: ')], hint),
  ];
}

function explain(error: unknown): { message: string; hint: string } {
  if (error instanceof UsageError) return error;
  if (error instanceof Error && 'syscall' in error) {
    return {
      message: error.message,
      hint: 'The system refused. Check the path, its permissions and the free space.',
    };
  }
  // The bundler reads manifests that shortdoc does not, such as those of dependencies.
  const [{ location, text } = { text: '' }] = (Object(error) as Partial<BuildFailure>).errors ?? [];
  if (location?.file.endsWith('.json')) {
    return {
      message: `${location.file} cannot be read: ${text}, on line ${location.line}.`,
      hint: 'Make it valid JSON, in UTF-8.',
    };
  }
  return {
    message: inspect(error),
    hint: 'This is a fault in shortdoc. Please report it, with the text above.',
  };
}
