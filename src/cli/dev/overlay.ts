import { type Line, renderLine, styled } from '../lines.js';

/** Where a page listens for the version of the newest build. */
export const EVENTS_PATH = '/__shortdoc/events';

/** The problems of a build that has some. */
export interface Report {
  count: string;
  failed: boolean;
  /** The newest one, in a line. It is all that shows until the panel is opened. */
  newest: Line;
  details: Line[];
}

/** What stands behind the report until some build has made a site. */
export const EMPTY_PAGE =
  '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>shortdoc</title></head><body></body></html>';

const STYLE = `
  aside { position: fixed; z-index: 2147483647; inset: auto 12px 12px auto; box-sizing: border-box;
    max-width: min(34rem, 100vw - 24px); border: 1px solid #4b5263; border-radius: 8px;
    background: #16181d; color: #e6e8ee; color-scheme: dark; box-shadow: 0 8px 32px #0006;
    font: 13px/1.5 ui-monospace, SFMono-Regular, Menlo, Consolas, monospace; }
  aside:has([open]) { max-width: min(60rem, 100vw - 24px); }
  summary { padding: 8px 14px; cursor: pointer; white-space: nowrap; overflow: hidden;
    text-overflow: ellipsis; }
  [open] .newest { display: none; }
  pre { margin: 0; padding: 12px 14px; max-height: 60vh; overflow: auto; font: inherit;
    border-top: 1px solid #4b5263; white-space: pre-wrap; overflow-wrap: anywhere; }
  .bold { font-weight: bold; } .dim { color: #a0a7b8; } .red { color: #ff8f8f; }
  .green { color: #8fe0a4; } .yellow { color: #f2d27a; } .cyan { color: #8ad4f0; }
  @media print { aside { display: none; } }`;

/** A page with the script that reloads it after the next build, and with the problems, if any. */
export function withOverlay(page: string, version: string, report?: Report): string {
  const end = page.lastIndexOf('</body>');
  const at = end === -1 ? page.length : end;
  return (
    page.slice(0, at) +
    (report ? panel(report, page === EMPTY_PAGE) : '') +
    reloadScript(version) +
    page.slice(at)
  );
}

/** In a shadow root, so that neither the site's style nor the panel's reaches the other. */
function panel({ count, failed, newest, details }: Report, isOpen: boolean): string {
  const title = html([failed ? styled('red', `✗ ${count}`) : styled('yellow', `! ${count}`)]);
  return `<div id="shortdoc-problems"><template shadowrootmode="open"><style>${STYLE}</style>
<aside aria-label="Problems"><details${isOpen ? ' open' : ''}>
<summary>${title} <span class="newest">${html(newest)}</span></summary>
<pre tabindex="0">${details.map(html).join('\n')}</pre></details></aside></template></div>`;
}

function html(line: Line): string {
  return renderLine(line, (text, style) => {
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return style ? `<span class="${style}">${escaped}</span>` : escaped;
  });
}

/**
 * A hidden tab hangs up, because a browser allows only six connections to one server. A panel that
 * the reader opened stays open.
 */
function reloadScript(version: string): string {
  return `<script type="module">
let events;
function listen() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource('${EVENTS_PATH}');
  events.onmessage = ({ data }) => data === '${version}' || location.reload();
}
document.addEventListener('visibilitychange', listen);
listen();
const details = document.getElementById('shortdoc-problems')?.shadowRoot?.querySelector('details');
if (!details) sessionStorage.removeItem('shortdoc-panel');
else if (sessionStorage.getItem('shortdoc-panel') === 'true') details.open = true;
details?.firstElementChild.addEventListener('click', () => sessionStorage.setItem('shortdoc-panel', !details.open));
</script>`;
}
