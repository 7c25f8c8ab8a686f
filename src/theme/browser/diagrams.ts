import { assetAddress } from '../../generator/addresses.js';
import { element, urlOf } from './dom.js';
import { currentTheme } from './theme.js';

/** The part of Mermaid that is used here. */
interface Mermaid {
  initialize(settings: Record<string, unknown>): void;
  render(id: string, source: string): Promise<{ svg: string }>;
}

const mermaid = new Promise<Mermaid>((resolve, reject) => {
  const script = element('script', { src: urlOf(assetAddress('mermaid.js')) });
  script.addEventListener('load', () => resolve(Reflect.get(window, 'mermaid')));
  script.addEventListener('error', reject);
  document.head.append(script);
});

/** A strict policy refuses styles in markup, and allows the same ones from a script. */
function applyStyles(diagram: Element): void {
  for (const styled of diagram.querySelectorAll<SVGElement>('[style]')) {
    styled.style.cssText = styled.getAttribute('style') ?? '';
  }
  for (const { sheet, textContent } of diagram.querySelectorAll('style')) {
    if (sheet) continue;
    const adopted = new CSSStyleSheet();
    adopted.replaceSync(textContent);
    document.adoptedStyleSheets.push(adopted);
  }
}

let drawn = 0;

/** Draws each diagram in the current theme. One that cannot be drawn stays as it was written. */
export async function drawDiagrams(): Promise<void> {
  const { initialize, render } = await mermaid;
  initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: currentTheme() === 'dark' ? 'dark' : 'default',
    fontFamily: getComputedStyle(document.body).fontFamily,
  });
  for (const diagram of document.querySelectorAll<HTMLElement>('.sd-diagram')) {
    diagram.dataset.source ??= diagram.textContent;
    const picture = await render(`sd-diagram-${++drawn}`, diagram.dataset.source).catch(() => {});
    if (!picture) continue;
    diagram.innerHTML = picture.svg;
    applyStyles(diagram);
  }
}
