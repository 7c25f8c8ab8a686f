const TOKEN =
  /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\.)*`|\[(?:\w*Function|class)\b[^\]]*\]|\s+|[\w$]+|./gs;

/**
 * A printed value, without what a release may change and still give the same result: the order of
 * an object's keys, its prototype, the names that a minifier chose, and where lines break.
 */
export function essenceOf(printed: string): string {
  const tokens = printed.replaceAll('[Object: null prototype] ', '').match(TOKEN) ?? [];
  const open = [{ before: '', items: [''] }];
  const add = (text: string): void => {
    const { items } = open.at(-1) as (typeof open)[number];
    items.push(items.pop() + text);
  };
  for (const token of tokens) {
    const inner = open.at(-1) as (typeof open)[number];
    if (token === '{' || token === '[') {
      // The order of a Map or a Set is part of it, and is printed after its size.
      const isObject = token === '{' && !inner.items.at(-1)?.endsWith(')');
      if (isObject)
        inner.items.push((inner.items.pop() as string).replace(/(?<![\w$])[\w$]{1,2}$/, ''));
      open.push({ before: isObject ? '{' : '[', items: [''] });
    } else if ((token === '}' || token === ']') && open.length > 1) {
      open.pop();
      add(`${inner.before}${inner.before === '{' ? inner.items.sort() : inner.items}${token}`);
    } else if (token === ',') inner.items.push('');
    else add(token.startsWith('[') ? 'function' : token.trim());
  }
  return open.map(({ before, items }) => before + items).join('');
}
