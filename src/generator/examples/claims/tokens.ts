// The words and signs of which a claimed value is made.

const NAME = String.raw`[\p{L}_$][\p{L}\d_$]*`;

export const TOKEN = {
  space: /\s+|\/\/.*|\/\*.*?\*\/|<ref \*\d+>/y,
  string: /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\$]|\\.|\$(?!\{))*`/y,
  number:
    /([+-]?(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)n?)(?![\w%]|[.:/-]\d)(?:(?<=\.\d+)(?:\.{3}|…))?/iy,
  keyword: /(?:true|false|null|undefined|NaN|-?Infinity)\b/y,
  gap: /(?:\.{3}|…)(?: ?(\d+) more \w+|[a-z]\w*)?/y,
  /** In a comment inside a value. */
  elision: /(?:\/\/|\/\*)\s*(?:\.{3}|…|etc\b|and so on)/,
  holes: /(?=,)|<(\d{1,4}) empty \w+>|empty(?: [×x] (\d{1,4}))?\b/y,
  mark: /\[(?:\w*Function|class|\w*Error)(?:[: ][^\]]*)?\]|\[(?:Object|Array|Circular[^\]]*|[GS]etter[^\]]*)\](?! *[{[])|Invalid Date|Symbol\([^()'"]*\)|<Buffer[^>]*>|<pending>/y,
  label:
    /(?:\[(?:Object: null prototype|Arguments)\]|(?=[A-Z(])([A-Z]\w*)?(?:\((\d+)\))?(?: \[[A-Z]\w*\](?= [{[]))?) *(?=\{|\[(?!\])|(?<=[ )])\[)/y,
  key: new RegExp(String.raw`(?:(${NAME})|\[[^\]]*\]|Symbol\([^)]*\))(?=\s*:)`, 'uy'),
  path: new RegExp(String.raw`${NAME}(?:\.${NAME})*`, 'uy'),
  regExp: /\/(?:[^/\\\n]|\\.)+\/[dgimsuvy]*(?!\w)/y,
};

export const KEYWORDS: Record<string, boolean | number | null | undefined> = {
  true: true,
  false: false,
  null: null,
  undefined,
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
  '-Infinity': Number.NEGATIVE_INFINITY,
};

const ESCAPES: Record<string, string> = {
  n: '\n',
  t: '\t',
  r: '\r',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
};

/** The string that the inside of a literal stands for. */
export function cook(raw: string): string {
  return raw.replace(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{(10[\da-f]{4}|[\da-f]{1,5})\}|(.))/gi,
    (_, byte?: string, unit?: string, point?: string, character = '') => {
      const hex = byte ?? unit ?? point;
      if (hex) return String.fromCodePoint(Number.parseInt(hex, 16));
      return ESCAPES[character] ?? character;
    },
  );
}
