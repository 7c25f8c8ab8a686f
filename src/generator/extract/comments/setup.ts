// Which of the fences above one it continues.
import type { Code } from './fences.js';

const declaration =
  /^(?:export |declare |async |abstract )*(?:import\s([^'"]*)|(?:const|let|var)\s+([[{][^=]*|[\w$]+)|(?:function\*?|class|type|interface|enum|namespace)\s+([\w$]+))/gm;
const commentOrString = /\/\/.*|\/\*[\s\S]*?\*\/|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/g;

/** Names, but not those of properties. */
const namesIn = (code: string): string[] =>
  code.replace(commentOrString, '').match(/(?<![\w$]|[^.]\.)[a-z_$][\w$]*/gi) ?? [];

function declaredIn({ code }: Code): string[] {
  const lists = [...code.matchAll(declaration)].map(([, ...parts]) => parts.join(' '));
  return namesIn(lists.join(' ')).filter((name) => !/^(type|as|from)$/.test(name));
}

/**
 * The earlier fences that declare or touch a variable which `own` uses. Others are left out, so
 * that one which cannot run does not stop those that have no need of it.
 */
export function setupFor(own: Code, earlier: Code[]): Code[] {
  const runnable = earlier.filter(({ mode }) => mode === 'eval' || mode === 'no-value');
  const declared = runnable.map(declaredIn);
  const wanted = new Set<string>();
  const want = (code: Code): void => {
    for (const name of namesIn(code.code)) wanted.add(name);
    for (const name of declaredIn(code)) wanted.delete(name);
  };
  want(own);
  const setup: Code[] = [];
  for (const [index, code] of [...runnable.entries()].reverse()) {
    const shared = new Set(declared.slice(0, index + 1).flat());
    if (!namesIn(code.code).some((name) => wanted.has(name) && shared.has(name))) continue;
    setup.unshift(code);
    want(code);
  }
  return setup;
}
