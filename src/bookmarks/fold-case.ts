/** Emacs does not match the dotless i, the long s or the Kelvin sign with a letter of ASCII. */
const FOLDABLE = /[A-Z]+|(?![\u0131\u017f\u212a])\p{Cased}(?<![a-z])/gu;

/** Gives text one case, as Emacs's searches do. Its length stays, so an offset means the same in both. */
export function foldCase(text: string): string {
  const plain = text.toLowerCase();
  if (!/[^\0-\x7f]/.test(text)) return plain;
  // Most text has no letter that shares its capital with another, or changes length.
  const isRegular = plain.length === text.length && !/[\u03c2\u212a]/.test(text + plain);
  if (isRegular && plain.toUpperCase().toLowerCase() === plain) return plain;
  return text.replace(FOLDABLE, (letters) => {
    // Going through upper case joins the letters that share one, such as σ and ς.
    const upper = letters.toUpperCase();
    const lower = (upper.length === letters.length ? upper : letters).toLowerCase();
    return lower.length === letters.length ? lower : letters;
  });
}
