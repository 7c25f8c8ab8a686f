import type { LanguageRegistration } from 'shiki/core';

const name = String.raw`[A-Za-z_$][\w$]*`;
const wordStart = String.raw`(?<![\w$])(?<![^.]\.)`;
const word = (words: string, after = ''): string =>
  String.raw`${wordStart}(?:${words.trim().split(/\s+/).join('|')})(?![\w$])${after}`;
const notKey = String.raw`(?!\??:)`;
const escaped = { match: String.raw`\\.` };

/**
 * The tokens of JavaScript, TypeScript and printed values. Shiki's own TypeScript grammar takes a
 * second to compile, more than the rest of rendering, for distinctions that six colours cannot show.
 */
export const scriptGrammar: LanguageRegistration = {
  name: 'script',
  scopeName: 'source.script',
  repository: {
    braces: { begin: '\\{', end: '\\}', patterns: [{ include: '#braces' }, { include: '$self' }] },
  },
  patterns: [
    // The text of a JSX element is no code.
    { match: String.raw`(?<=[\w"}]>)[^<>{}]+(?=(?:\{[^<]*)?</)` },
    { name: 'comment', match: '//.*' },
    { name: 'comment', begin: '/\\*', end: '\\*/' },
    { name: 'string', match: String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"` },
    {
      name: 'string',
      begin: '`',
      end: '`',
      patterns: [
        escaped,
        {
          contentName: 'meta.embedded',
          begin: '\\$\\{',
          end: '\\}',
          patterns: [{ include: '#braces' }, { include: '$self' }],
        },
      ],
    },
    {
      // A slash starts a regular expression only where an operand may stand.
      name: 'string.regexp',
      match: String.raw`(?<=^|[(,=:\[!&|?{;]|=>|return) *\/(?![*/])(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+\/[a-z]*`,
    },
    // Methods often have these names.
    { name: 'entity.name.function', match: '^ *(?:catch|delete|finally|return|throw)(?=[(<])' },
    {
      name: 'keyword',
      match: word(
        `await break case catch class const continue delete do else enum export extends finally for
         function if import in instanceof let new return super switch throw try typeof var while yield`,
        notKey,
      ),
    },
    {
      // These are ordinary names unless more follows.
      name: 'keyword',
      match: word(
        `abstract as asserts async declare default from get implements infer interface is keyof
         namespace of private protected public readonly satisfies set static type`,
        String.raw`(?= [\w$'"{\[(*])`,
      ),
    },
    { name: 'constant.other.date', match: String.raw`\d{4}-\d\d-\d\dT[\d:.]+Z` },
    { name: 'constant.language', match: word('true false null undefined NaN Infinity') },
    {
      name: 'constant.numeric',
      match: String.raw`(?<![\w$])(?:0[xob][\da-fA-F_]+|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?)n?(?![\w$])`,
    },
    { name: 'entity.name.function', match: String.raw`(?<![\w$])[a-z_$][\w$]*(?=\(|<[\w'"{\[])` },
    {
      name: 'entity.name.type',
      match: word(
        'any bigint boolean never number object string symbol unknown void',
        String.raw`(?!\??[.:]| =[^>])`,
      ),
    },
    {
      name: 'entity.name.type',
      match: String.raw`${wordStart}(?=[A-Z])${name}(?![\w$.])${notKey}`,
    },
  ],
};
