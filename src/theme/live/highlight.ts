// Colours code by the grammar that the build gives to Shiki, at a hundredth of Shiki's size.
import {
  MAX_LINE_LENGTH,
  plain,
  scopesByClass,
} from '../../generator/output/html/highlight/classes.js';
import { scriptGrammar } from '../../generator/output/html/highlight/script-grammar.js';
import { escapeText, type Html } from '../../generator/output/html/markup.js';

/** The part of a TextMate rule that the grammar uses. */
interface Rule {
  name?: string;
  contentName?: string;
  match?: string;
  begin?: string;
  end?: string;
  include?: string;
  patterns?: Rule[];
}

/** A stretch between a rule's `begin` and `end`, or the whole text. */
interface Region {
  rule: Rule;
  /** The classes of its delimiters and of what is between them. */
  outer: string;
  inner: string;
}

export interface Token {
  from: number;
  to: number;
  className: string;
}

const grammar = scriptGrammar as Rule & { repository: Record<string, Rule> };
const scanners = new Map<Rule, { rules: Rule[]; pattern: RegExp }>();

function expand(rule: Rule): Rule[] {
  if (rule.include === '$self') return grammar.patterns ?? [];
  return [rule.include ? (grammar.repository[rule.include.slice(1)] as Rule) : rule];
}

/** One expression with a group for the end of a region, and one for each rule within it. */
function scannerOf(region: Rule): { rules: Rule[]; pattern: RegExp } {
  let scanner = scanners.get(region);
  if (!scanner) {
    const rules = (region.patterns ?? []).flatMap(expand);
    const sources = [region.end ?? '(?!)', ...rules.map((rule) => rule.match ?? rule.begin)];
    const groups = sources.map((source, index) => `(?<r${index}>${source})`);
    // To Shiki, `\w` is a letter of any script. The grammar has it only between brackets.
    const source = groups.join('|').replaceAll('\\w', String.raw`\p{L}\p{M}\p{N}\p{Pc}`);
    scanner = { rules, pattern: new RegExp(source, 'gu') };
    scanners.set(region, scanner);
  }
  return scanner;
}

function classOf(scope: string | undefined, inherited: string): string {
  const found = Object.entries(scopesByClass).find(([, scopes]) =>
    scopes.some((each) => `${scope}.`.startsWith(`${each}.`)),
  );
  return found?.[0] ?? inherited;
}

/** The coloured parts of `text`, in order. None crosses a line. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const regions: Region[] = [{ rule: grammar, outer: plain, inner: plain }];
  for (const { 0: line, index: start } of text.matchAll(/[^\r\n]+/g)) {
    let position = 0;
    const reach = (end: number, className: string): void => {
      const [last, from, to] = [tokens.at(-1), start + position, start + end];
      position = end;
      if (from === to || className === plain) return;
      if (last?.to === from && last.className === className) last.to = to;
      else tokens.push({ from, to, className });
    };
    while (position < line.length && line.length < MAX_LINE_LENGTH) {
      const region = regions.at(-1) as Region;
      const { rules, pattern } = scannerOf(region.rule);
      pattern.lastIndex = position;
      const match = pattern.exec(line);
      reach(match?.index ?? line.length, region.inner);
      if (!match) break;
      const rule = rules.find((_, index) => match.groups?.[`r${index + 1}`] !== undefined);
      const outer = rule ? classOf(rule.name, region.inner) : region.outer;
      reach(pattern.lastIndex, outer);
      if (!rule) regions.pop();
      else if (rule.begin) regions.push({ rule, outer, inner: classOf(rule.contentName, outer) });
    }
  }
  return tokens;
}

export function highlight(text: string): Html {
  let [html, position] = ['', 0];
  for (const { from, to, className } of tokenize(text)) {
    html += escapeText(text.slice(position, from));
    html += `<span class="${className}">${escapeText(text.slice(from, to))}</span>`;
    position = to;
  }
  return html + escapeText(text.slice(position));
}
