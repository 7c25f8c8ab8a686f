/** A name without the `<2>` that a clash gave it. */
export const unnumbered = (name: string): string => name.replace(/(?<=.)(?:<\d+>){1,9}$/s, '');

/** Makes a function that gives a name the first suffix, from `<2>` on, that is not taken. */
export function numbering(isTaken: (name: string) => boolean): (name: string) => string {
  // Remembering where each search stopped keeps many clashes on one name linear.
  const nextSuffix = new Map<string, number>();
  return (name) => {
    let suffix = nextSuffix.get(name) ?? 2;
    while (isTaken(`${name}<${suffix}>`)) suffix++;
    nextSuffix.set(name, suffix + 1);
    return `${name}<${suffix}>`;
  };
}
