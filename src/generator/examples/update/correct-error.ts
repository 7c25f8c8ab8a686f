import type { ThrowClaim } from '../claims/throw-claim.js';
import { applyEdits } from '../syntax/edits.js';
import { quoted } from './style.js';

export function throwsClaim(error: unknown): string {
  const { name = '' } = Object(error) as Partial<Error>;
  return /^(?:[A-Z]\w*)?(?:Error|Exception)$/.test(name) ? `throws ${name}` : 'throws';
}

/** The claim with the real class or message in place of the one that is false. */
export function correctError(
  text: string,
  { errorName, message }: ThrowClaim,
  error: unknown,
  holds: { classHolds: boolean; messageHolds: boolean },
): string {
  const { name = 'Error', message: said = String(error) } = Object(error) as Partial<Error>;
  const [firstLine = ''] = said.trim().split(/[\r\n\u2028\u2029]/);
  const literal = message?.quoted ? quoted(said, text[message.start] as string) : firstLine;
  return applyEdits(text, [
    ...(errorName && !holds.classHolds ? [{ ...errorName, text: name }] : []),
    ...(message && !holds.messageHolds ? [{ ...message, text: literal }] : []),
  ]);
}
