import type { Element, ElementContent } from 'hast';

const marker = /^\[!(note|tip|important|warning|caution)\][ \t]*/i;

const text = (value: string): ElementContent => ({ type: 'text', value });

/** Takes out of `nodes` all that stands before their first line break. */
function takeLine(nodes: ElementContent[]): ElementContent[] {
  const end = nodes.findIndex((node) => node.type === 'text' && node.value.includes('\n'));
  const line = nodes.splice(0, end < 0 ? nodes.length : end);
  const [split] = nodes;
  if (split?.type === 'text') {
    const [first = '', ...rest] = split.value.split('\n');
    line.push(text(first));
    split.value = rest.join('\n');
  }
  return line.filter((node) =>
    'tagName' in node ? node.tagName !== 'br' : 'value' in node && node.value,
  );
}

/** Makes a quotation that opens with `[!NOTE]` an alert. The rest of that line may be its title. */
export function markAlert(quote: Element): void {
  const [paragraph, ...others] = quote.children.filter((node) => node.type === 'element');
  const opening = paragraph?.tagName === 'p' ? paragraph.children[0] : undefined;
  if (!paragraph || opening?.type !== 'text') return;
  const kind = marker.exec(opening.value)?.[1]?.toLowerCase();
  if (!kind) return;
  opening.value = opening.value.replace(marker, '');
  const title = takeLine(paragraph.children);
  // A line with nothing below it is the alert's text.
  if (others.length + paragraph.children.length === 0) paragraph.children = title.splice(0);
  const heading: Element = {
    type: 'element',
    tagName: 'p',
    properties: { className: ['sd-alert-title'] },
    children: title.length > 0 ? title : [text(kind.charAt(0).toUpperCase() + kind.slice(1))],
  };
  quote.tagName = 'div';
  quote.properties = { className: ['sd-alert', kind], role: 'note' };
  quote.children = [
    heading,
    text('\n'),
    ...quote.children.filter((node) => node !== paragraph || paragraph.children.length > 0),
  ];
}
