// What each kind of line in a case means.
import { runInNewContext } from 'node:vm';
import { textOf } from '../../src/generator/output/html/markup.js';

type Verdict = [ok: boolean, seen?: unknown];

const squashed = (text: string) => text.replace(/\s/g, '');
const contains = (verb: string, text: string, wanted: string): Verdict => [
  squashed(text).includes(squashed(wanted)) === (verb === 'has'),
  text,
];

const mainOf = (html: string) => /<main.*<\/main>/s.exec(html)?.[0] ?? html;
const visibleText = (html: string) =>
  textOf(mainOf(html).replace(/<(script|style|template|annotation)\b.*?<\/\1>/gs, ''));

export function holds(line: string, { project, files, last }): Verdict {
  const site = () => JSON.parse(project.read('site/site.json'));
  const idOf = (name) => site().symbols.find((symbol) => symbol.name === name)?.id;
  const page = (name) =>
    project.read(name === '/' ? 'site/index.html' : `site/api/${idOf(name)}/index.html`);
  const pages = (name) =>
    name === '*'
      ? Object.entries(project.snapshot('site')).flatMap(([path, content]) =>
          path.endsWith('.html') ? String(content) : [],
        )
      : [page(name)];

  function hasStatus(not, statuses, source): Verdict {
    const [result] = JSON.parse(last.stdout)
      .results.filter((each) => squashed(each.source).includes(squashed(source)))
      .sort((a, b) => a.source.length - b.source.length);
    if (!result) return [false, 'no statement holds that code'];
    const matches = statuses
      .split('|')
      .some((status) => (status === 'unchecked' ? result.unchecked : result.status === status));
    return [matches === !not, JSON.stringify(result)];
  }

  const rules: [RegExp, (...parts: string[]) => Verdict][] = [
    [/^exit (\d)$/, (code) => [last.status === Number(code), last.stderr + last.stdout]],
    [/^output (has|lacks) (.+)$/, (verb, text) => contains(verb, last.stdout + last.stderr, text)],
    [/^file (\S+) unchanged$/, (file) => [project.read(file) === files[file], project.read(file)]],
    [/^file (\S+) absent$/, (file) => [!project.exists(file), 'it exists']],
    [
      /^file (\S+) (has|lacks) (.+)$/,
      (file, verb, text) => contains(verb, project.read(file), text),
    ],
    [
      /^page (\S+) (has|lacks) (.+)$/,
      (name, verb, text) => contains(verb, pages(name).map(visibleText).join('\n'), text),
    ],
    [
      /^page (\S+) links (\S+)$/,
      (name, to) => contains('has', mainOf(page(name)), `/${idOf(to)}/`),
    ],
    [/^site (.+)$/, (code) => [Boolean(runInNewContext(code, { site: site() })), 'false']],
    [
      /^json (.+)$/,
      (code) => [Boolean(runInNewContext(code, { json: JSON.parse(last.stdout) })), last.stdout],
    ],
    [/^(not )?([a-z|-]+): (.+)$/, hasStatus],
  ];
  for (const [pattern, judge] of rules) {
    const match = pattern.exec(line);
    if (match) return judge(...match.slice(1));
  }
  return [false, 'no such kind of line'];
}
