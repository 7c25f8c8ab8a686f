import type { Example, Signature } from '../../../model.js';
import type { ExampleData } from '../../../site/live/settings.js';
import { escapeAttribute, escapeText, type Html } from '../markup.js';
import { withLinks } from './links.js';
import { isOnlyShown, isUnmarked } from './outcome.js';
import { stepsHtml } from './steps.js';
import type { Highlight } from './value.js';

const button = (action: string, label: string): Html =>
  `<button type="button" data-action="${action}">${label}</button>`;

function captionHtml({ caption = '', sourceUrl, file, line }: Example): Html {
  const place = `title="${escapeAttribute(`${file}:${line}`)}"`;
  const source = sourceUrl
    ? `<a href="${escapeAttribute(sourceUrl)}" ${place}>from the tests</a>`
    : `<span ${place}>from the tests</span>`;
  return `<p class="sd-caption">${escapeText(caption)} ${source}</p> `;
}

/** An example with its results. This markup is all that the script for live examples needs. */
export function exampleHtml(
  example: Example,
  highlight: Highlight,
  linked?: (code: Signature) => Html,
): Html {
  const { id, code, entry, language, mode, symbol, notLive, isQuiet, program } = example;
  const setup = example.setup.length > 0 ? example.setup.map((part) => part.code) : undefined;
  const follows = program && program !== id ? { program, id } : undefined;
  const [{ usesDom }, hasPreview] = [example, notLive ? undefined : example.hasPreview];
  const data: ExampleData = {
    code,
    setup,
    entry,
    language,
    mode,
    symbol,
    follows,
    usesDom,
    hasPreview,
  };
  const onlyShown = isOnlyShown(example);
  const isInert = isQuiet && (onlyShown || notLive) && !hasPreview;
  const runs = (mode === 'eval' || mode === 'no-value') && !isInert;
  const { links } = example;
  const highlightCode = links && linked && ((text: string) => linked(withLinks(text, links)));
  const setupCode = setup?.map((part) => part.trimEnd()).join('\n');
  return [
    `<div class="sd-example" id="${escapeAttribute(id)}" data-example="${escapeAttribute(JSON.stringify(data))}">`,
    '<div class="sd-actions">',
    onlyShown && !isUnmarked(example) && !hasPreview && '<span class="sd-not-run">not run</span> ',
    runs && !notLive && button('edit', 'Edit'),
    `${button('copy', 'Copy')}</div> `,
    example.origin === 'test' && captionHtml(example),
    runs &&
      notLive &&
      !onlyShown &&
      `<details class="sd-setup sd-not-live"><summary>Not live</summary><p>This example cannot be run in the browser: ${escapeText(notLive)}.</p></details> `,
    setupCode &&
      `<details class="sd-setup"><summary>Setup</summary><pre><code>${highlight(setupCode)}</code></pre></details> `,
    `<div class="sd-steps">${stepsHtml(example, highlight, { highlightCode })}</div>`,
    hasPreview && '<div class="sd-preview"></div>',
    '</div>',
  ]
    .filter(Boolean)
    .join('');
}
