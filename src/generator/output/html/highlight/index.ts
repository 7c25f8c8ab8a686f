import type { HighlighterCore, LanguageInput, ThemeRegistration } from 'shiki/core';
import { symbolAddress } from '../../../addresses.js';
import type { Signature } from '../../../model.js';
import { escapeAttribute, escapeText, type Html } from '../markup.js';
import { scriptGrammar } from './script-grammar.js';

export interface Highlighter {
  /** Make ready for JavaScript, TypeScript and `languages`. */
  load(languages: string[]): Promise<void>;
  /** Code in a language that was not loaded comes back as plain text. */
  code(text: string, language?: string): Html;
  signature(signature: Signature): Html;
}

const plain = 'plain';

/** Each "colour" is a class, to which the style sheet gives a light and a dark colour. */
const scopesByClass: Record<string, string[]> = {
  [plain]: ['meta.embedded', 'keyword.operator'],
  c: ['comment'],
  k: ['keyword', 'storage', 'entity.name.tag', 'markup.heading', 'markup.deleted'],
  s: ['string', 'markup.inserted', 'markup.inline.raw'],
  n: ['constant'],
  f: ['entity.name.function', 'entity.name.command', 'support.function'],
  t: ['entity.name.type', 'entity.other.attribute-name', 'support.type', 'support.class'],
};

/** A line of this length or more is left plain. */
const MAX_LINE_LENGTH = 2000;

const theme = {
  name: 'classes',
  fg: plain,
  bg: plain,
  settings: Object.entries(scopesByClass).map(([foreground, scope]) => ({
    scope,
    settings: { foreground },
  })),
} satisfies ThemeRegistration;

const scriptLanguages = /^(?:[cm]?[jt]s|javascript|typescript|script)$/;

/** Shiki's grammars for those of `languages` that it knows. */
async function grammarsOf(languages: string[]): Promise<LanguageInput[]> {
  const others = languages.filter((language) => !scriptLanguages.test(language));
  if (others.length === 0) return [];
  const { bundledLanguages } = await import('shiki/langs');
  return Object.entries(bundledLanguages).flatMap(([name, load]) =>
    others.includes(name) ? [load] : [],
  );
}

async function startShiki(): Promise<HighlighterCore> {
  const [{ createHighlighterCore }, { createJavaScriptRegexEngine }] = await Promise.all([
    import('shiki/core'),
    import('shiki/engine/javascript'),
  ]);
  return createHighlighterCore({
    engine: createJavaScriptRegexEngine({ forgiving: true }),
    themes: [theme],
    langs: [scriptGrammar],
    warnings: false,
  });
}

export function createHighlighter(): Highlighter {
  let shiki: HighlighterCore;
  let loaded = new Set<string>();

  async function load(languages: string[]): Promise<void> {
    shiki ??= await startShiki();
    await shiki.loadLanguage(...(await grammarsOf(languages.filter((name) => !loaded.has(name)))));
    loaded = new Set(shiki.getLoadedLanguages());
  }

  /** Renders any range of `text`; ranges must be asked for in order. */
  function rangesOf(text: string, lang: string): (start: number, end: number) => Html {
    // A time limit would make the output depend on the machine's speed.
    const limits = { tokenizeTimeLimit: 0, tokenizeMaxLineLength: MAX_LINE_LENGTH };
    const tokens = shiki
      .codeToTokensBase(text, { lang, theme: theme.name, ...limits })
      .flat()
      .filter((token) => token.color && token.color !== plain);
    let next = 0;
    return (start, end) => {
      let html = '';
      let position = start;
      for (let token = tokens[next]; token && token.offset < end; token = tokens[++next]) {
        const tokenEnd = token.offset + token.content.length;
        const [from, to] = [Math.max(token.offset, start), Math.min(tokenEnd, end)];
        html += escapeText(text.slice(position, from));
        html += `<span class="${token.color}">${escapeText(text.slice(from, to))}</span>`;
        position = to;
        if (tokenEnd > end) break;
      }
      return html + escapeText(text.slice(position, end));
    };
  }

  function code(text: string, language = scriptGrammar.name): Html {
    const lang = scriptLanguages.test(language) ? scriptGrammar.name : language;
    return loaded.has(lang) ? rangesOf(text, lang)(0, text.length) : escapeText(text);
  }

  function signature({ text, links, urls = [] }: Signature): Html {
    const range = rangesOf(text, scriptGrammar.name);
    let html = '';
    let position = 0;
    const own = links.map(({ symbol, anchor, ...span }) => ({
      ...span,
      url: symbolAddress(symbol) + (anchor ? `#${anchor}` : ''),
    }));
    for (const { start, end, url } of [...own, ...urls].sort((a, b) => a.start - b.start)) {
      html += range(position, start);
      html += `<a href="${escapeAttribute(url)}">${range(start, end)}</a>`;
      position = end;
    }
    return html + range(position, text.length);
  }

  return { load, code, signature };
}
