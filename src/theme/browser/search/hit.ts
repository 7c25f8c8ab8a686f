import { element, urlOf } from '../dom.js';
import type { Hit } from './matches.js';

export function hitElement(hit: Hit, id: string): HTMLAnchorElement {
  const { address, name, args, kind, from, obsolete, summary, excerpt = [summary] } = hit;
  const title = element(
    'span',
    { class: address.startsWith('/api/') ? 'name code' : 'name' },
    element('b', {}, name),
    args ? `(${args.join(', ')})` : '',
  );
  const notice = obsolete ? element('span', { class: 'sd-badge obsolete' }, obsolete) : '';
  const text = excerpt.map((part, index) => (index % 2 ? element('mark', {}, part) : part));
  return element(
    'a',
    { id, class: 'sd-hit', role: 'option', href: urlOf(address), tabindex: '-1' },
    element('div', {}, title, notice, element('small', {}, from ? `${kind} in ${from}` : kind)),
    element('p', {}, ...text),
  );
}
