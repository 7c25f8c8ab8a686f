/** The property taken from a name where it is used, if any. */
type Use = string | undefined;

/** The globals of other platforms. */
const PLATFORMS = /^(?:Deno|Bun|Temporal|window|document|navigator|location|history|\w+Storage)$/;

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
const isBuiltIn = (use: Use = ''): boolean =>
  use in [] || use in String.prototype || use in Map.prototype;

/** Whether a name could hardly be anything but the library's: its own, an initial, or a sign. */
export function isPlainAlias(name: string, packageName: string): boolean {
  const isPackageName = letters(packageName.split('/').at(-1) ?? '') === letters(name);
  return isPackageName || /^(?:[A-Z]{1,2}|[_$])$/.test(name);
}

/** Whether an undeclared name is to the library what `R` is to Ramda. */
export function isAlias(
  name: string,
  uses: Use[],
  isExport: (use: Use) => boolean,
  packageName: string,
): boolean {
  if (PLATFORMS.test(name)) return false;
  if (isPlainAlias(name, packageName)) return uses.some(isExport);
  // `users.map(…)` is about some array, even if the library has a `map`.
  return uses.every(isExport) && (/^(?:[A-Z]|lib$)/.test(name) || !uses.every(isBuiltIn));
}
