// The values of the web platform, which Node prints at length and a browser not at all.
import { tagOf } from './print.js';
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
