import type { Html } from '../../markup.js';

/** Past `limit`, only `kept` are in sight, so that the description is not pushed off the screen. */
const folding = { lines: { limit: 16, kept: 9 }, signatures: { limit: 6, kept: 3 } };

const block = (code: Html): Html => `<pre><code>${code}</code></pre>`;

function folded<Item>(
  items: Item[],
  unit: keyof typeof folding,
  show: (items: Item[]) => Html,
): Html {
  const { limit, kept } = folding[unit];
  if (items.length <= limit) return show(items);
  const summary = `<summary>${items.length - kept} more ${unit}</summary>`;
  return `${show(items.slice(0, kept))}<details class="${unit}">${summary}${show(items.slice(kept))}</details>`;
}

/** Highlighted signatures, one below the other. */
export const signaturesHtml = (signatures: Html[]): Html =>
  folded(signatures, 'signatures', (some) =>
    some
      .map((one) => folded(one.split('\n'), 'lines', (lines) => block(lines.join('\n'))))
      .join(''),
  );
