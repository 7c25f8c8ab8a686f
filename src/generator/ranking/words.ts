/** The words of prose or of a name, in lower case: `parseISODate` has `parse`, `iso` and `date`. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ');
  return spaced.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? [];
}

/** These say little in a sentence, though they tell `toJSON` from `fromJSON`. */
export const SMALL_WORDS: ReadonlySet<string> = new Set(
  `a an and are as at be been by can could do does for from how i if in into is it its me my need
  of on or s several should so than that the their them then there these this to two want was way we what when
  whether which will with would you your`.split(/\s+/),
);
