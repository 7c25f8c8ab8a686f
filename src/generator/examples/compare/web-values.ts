// The values of the web platform, which Node prints at length and a browser not at all.
import type { Likeness } from './likeness.js';
import { tagOf } from './print.js';
import { squeezed } from './texts.js';
import type { Fields } from './values.js';

type ReadBody = (message: Request | Response) => unknown;

const pairsOf = (pairs: object): Fields => {
  const all = [...(pairs as Iterable<[string, unknown]>)];
  const valuesOf = (key: string): unknown[] =>
    all.flatMap(([name, value]) => (name === key ? [value] : []));
  return Object.fromEntries(
    all.map(([key, value]) => [key, valuesOf(key).length > 1 ? valuesOf(key) : value]),
  );
};

/** The type of a body is seen from the body. */
function contentOf(message: Request | Response, readBody: ReadBody): Fields {
  const { 'content-type': _, ...headers } = pairsOf(message.headers);
  return {
    ...(Object.keys(headers).length > 0 && { headers }),
    ...(message.body !== null && !message.bodyUsed && { body: readBody(message) }),
  };
}

export const isElement = (value: unknown): value is Element =>
  'Element' in globalThis && value instanceof Element;

/** A claim of an element's HTML may order its attributes at will. If it leaves some out, it is no whole value. */
export function compareMarkup(written: string, actual: Element): Likeness {
  const template = actual.ownerDocument.createElement('template');
  template.innerHTML = written;
  const claimed = template.content.firstElementChild;
  if (!claimed || !/<\/[\w-]+>$/.test(written) || /\.{3}|…/.test(written)) return 'unsure';
  const partsOf = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];
  const [theirs, ours] = [partsOf(claimed), partsOf(actual)];
  const holds = ({ localName, attributes }: Element, at: number): boolean =>
    localName === ours[at]?.localName &&
    Array.from(attributes).every(({ name, value }) => ours[at]?.getAttribute(name) === value);
  if (squeezed(claimed.textContent) !== squeezed(actual.textContent) || !theirs.every(holds))
    return 'different';
  const isWhole = ours.every(
    ({ attributes }, at) => attributes.length === theirs[at]?.attributes.length,
  );
  return isWhole ? 'same' : 'unsure';
}

/** What a reader wants to know of such a value. Nothing for any other. */
export function webFields(value: object, readBody: ReadBody): Fields | undefined {
  const tag = tagOf(value);
  // Node loads a class at its first use, so only the one that the value claims is looked up.
  const is = <Class>(name: string, _value: object): _value is Class & object =>
    tag === name && value instanceof Reflect.get(globalThis, name);
  if (is<Response>('Response', value)) {
    return { status: value.status, ...contentOf(value, readBody) };
  }
  if (is<Request>('Request', value)) {
    return { method: value.method, url: value.url, ...contentOf(value, readBody) };
  }
  if (is<URL>('URL', value)) return { href: value.href };
  if (is<File>('File', value)) return { name: value.name, size: value.size, type: value.type };
  if (is<Blob>('Blob', value)) return { size: value.size, type: value.type };
  const holdsPairs = ['Headers', 'URLSearchParams', 'FormData'].some((name) => is(name, value));
  return holdsPairs ? pairsOf(value) : undefined;
}
