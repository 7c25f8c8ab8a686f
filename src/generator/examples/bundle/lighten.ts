// Every example runs the whole bundle anew, so what esbuild does there for each export is taken
// out. If its output changes shape, these patterns match nothing, and the bundle is only slower.

const NAMING = /^ *__name\(([\w$]+), "\1"\);\n/gm;
const NAMESPACE =
  /^var ([\w$]+) = \{\};\n__export\(\1, \{\n((?: {2}.+: \(\) => [^,\n]+,?\n){20,})\}\);$/gm;

/** Stands for a module's namespace. Unlike esbuild's, it costs nothing until a name is read. */
const LAZY_NAMESPACE = `function $namespace(listed, read) {
  const has = (key) => typeof key === 'string' && listed.includes('\\n' + key + '\\n');
  return new Proxy({}, {
    has: (added, key) => has(key) || key in added,
    get: (added, key) => (has(key) ? read(key) : added[key]),
    ownKeys: (added) => [...listed.split('\\n').slice(1, -1), ...Reflect.ownKeys(added)],
    getOwnPropertyDescriptor: (added, key) => has(key)
      ? { get: () => read(key), enumerable: true, configurable: true }
      : Reflect.getOwnPropertyDescriptor(added, key),
  });
}`;

export function lighten(bundle: string): string {
  const code = bundle
    .replace(NAMING, '')
    .replace(NAMESPACE, (_, variable: string, getters: string) => {
      const exported = [...getters.matchAll(/^ {2}(.+): \(\) => ([^,\n]+)/gm)].map(
        ([, key = '', value]) => ({
          name: JSON.parse(key.startsWith('"') ? key : `"${key}"`) as string,
          value,
        }),
      );
      const listed = JSON.stringify(`\n${exported.map(({ name }) => name).join('\n')}\n`);
      const cases = exported.map(
        ({ name, value }) => `case ${JSON.stringify(name)}: return ${value};`,
      );
      return `var ${variable} = $namespace(${listed}, ($key) => { switch ($key) { ${cases.join(' ')} } });`;
    });
  return `${code}\n${LAZY_NAMESPACE}`;
}
