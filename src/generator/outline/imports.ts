// What a block of code takes from other modules. It is searched as text, since many do not parse.

export interface Imported {
  specifier: string;
  /** As it is exported, or `default`. */
  name: string;
}

const statement =
  /\b(?:import|const|let|var)\s+(?:type\s+)?([\w$\s,*{}:]+?)\s*(?:from\s*|=\s*require\()['"]([^'"\n]+)['"]/g;

/** In order. Of a module that is taken whole, also the names that the code reads from it. */
export function importsIn(code: string): Imported[] {
  return Array.from(code.matchAll(statement)).flatMap(([, clause = '', specifier = '']) => {
    const [outside = '', listed = ''] = clause.split(/[{}]/);
    const whole = /([\w$]+)[\s,]*$/.exec(outside)?.[1];
    const read = Array.from(code.matchAll(/(?<![\w$.])([\w$]+)\.([\w$]+)/g)).flatMap(
      ([, holder, name]) => (whole && holder === whole && name ? [name] : []),
    );
    const names = [
      ...(whole && !outside.includes('*') ? ['default'] : []),
      ...listed.split(',').flatMap((item) => /^\s*(?:type\s+)?([\w$]+)/.exec(item)?.[1] ?? []),
      ...read,
    ];
    return names.map((name) => ({ specifier, name }));
  });
}
