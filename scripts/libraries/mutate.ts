// Makes a true claim false, by the least change or by a large one. It shares no code with the reader of claims.

const TOKENS =
  /\/\/.*|\/\*.*?\*\/|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`[^`]*`|\[\s*\]|\{\s*\}|\d+(?:\.\d+)?|[\p{L}_$][\p{L}\d_$]*/gu;
const OPPOSITES: Record<string, string> = {
  true: 'false',
  false: 'true',
  null: 'undefined',
  undefined: 'null',
  NaN: '0',
  Infinity: '0',
};
const TYPE_OPPOSITES: Record<string, string> = {
  string: 'number',
  number: 'string',
  boolean: 'string',
  never: 'unknown',
  unknown: 'never',
  any: 'unknown',
};

export type Mutate = (
  claim: string,
  threw: boolean,
  kind?: 'assertion' | 'type',
) => string | undefined;

/** The claim with its last number, string or keyword changed; failing those, its last word. */
export const mutateSlightly: Mutate = (claim, threw, kind) => {
  // The words around an error are no part of the claim, but its class and message are.
  if (threw && !kind && !/Error: |['"]/.test(claim)) return 'throws URIError';
  const tokens = [...claim.matchAll(TOKENS)]
    .filter(
      ({ 0: token, index }) =>
        token[0] !== '/' &&
        !(token === '[]' && /[\w)>}]/.test(claim[index - 1] ?? '')) &&
        !/^\??:(?!\d)/.test(claim.slice(index + token.length)),
    )
    .reverse();
  const changes = [
    (token: string) =>
      changeLiteral(token) ?? (kind === 'type' ? TYPE_OPPOSITES[token] : undefined),
    (token: string) => (kind || claim.endsWith(']') ? undefined : changeLetter(token)),
  ];
  for (const change of changes) {
    for (const { 0: token, index } of tokens) {
      const changed = change(token);
      if (typeof changed === 'string')
        return claim.slice(0, index) + changed + claim.slice(index + token.length);
    }
  }
  if (claim.endsWith(']') && kind !== 'type') return `${claim.slice(0, -1)}, 0]`;
  return kind ? 'null' : undefined;
};

/** A list or an object loses its first item. Any other claim has its first number or string replaced whole. */
export const mutateGreatly: Mutate = (claim, threw) => {
  if (threw) return undefined;
  const tokens = [...claim.matchAll(TOKENS)].filter(([token]) => token[0] !== '/');
  // Strings and comments are blanked, so that their brackets and commas do not count.
  const bare = claim.replace(TOKENS, (token) => ' '.repeat(token.length));
  let depth = 0;
  const comma = [...bare.matchAll(/[,()[\]{}<]|(?<!=)>/g)].find(([sign]) => {
    if (sign !== ',') depth += '([{<'.includes(sign) ? 1 : -1;
    return sign === ',' && depth === 1;
  });
  if (/^[[{]/.test(claim) && comma && !claim.includes('\n') && !/\.\.\.|…/.test(claim)) {
    return claim[0] + claim.slice(comma.index + 1);
  }
  const first = tokens.find(([token]) => /^['"\d]/.test(token));
  if (!first) return undefined;
  const { 0: token, index } = first;
  const other = /^\d/.test(token)
    ? `${Math.floor(Number(token)) * 3 + 17}`
    : `${token[0]}another thing${token[0]}`;
  return claim.slice(0, index) + other + claim.slice(index + token.length);
};

function changeLiteral(token: string): string | undefined {
  if (Object.hasOwn(OPPOSITES, token)) return OPPOSITES[token];
  if (token.startsWith('[')) return '[0]';
  if (token.startsWith('{')) return '{ x: 0 }';
  const inBackticks = /^`([\w.]+)`$/.exec(token)?.[1];
  const inner = inBackticks && changeLiteral(inBackticks);
  if (inner) return `\`${inner}\``;
  if (/^['"`]/.test(token)) return `${token[0]}x${token.slice(1)}`;
  if (!/^\d/.test(token)) return undefined;
  // One unit of a fraction may still be the real number, rounded or cut; past 15 digits, the same.
  const at = Math.min(token.length - 1, token[14] === '.' ? 13 : 14);
  const step = token.slice(0, at).includes('.') ? 2 : 1;
  const digit = Number(token[at]);
  return (
    token.slice(0, at) + (digit + step > 9 ? digit - step : digit + step) + token.slice(at + 1)
  );
}

function changeLetter(token: string): string {
  return token.slice(0, -1) + (token.endsWith('x') ? 'y' : 'x');
}
