// A type that was computed from faulty code proves nothing. The fault excuses only what depends on it.
import type { Finding } from '../../extract/type-check/modules.js';
import { namesOf } from '../syntax/names.js';
import { parseExample } from '../syntax/parse.js';
import { type Asked, aliasName, subjectMark } from './questions.js';
import { wordsOf } from './virtual-file.js';

/** For the claim of an index, the compiler's message on a fault that it depends on. */
export function doubtsOf(
  { snippets, positions }: Asked,
  { faults, answers }: Finding,
): (index: number) => string | undefined {
  // It would be declared for every example of the program, so it is not declared at all.
  if (snippets.some((code) => /^\s*declare\s+(global\b|module\s+['"])/m.test(code))) {
    return () => 'the example adds to a module or to the globals';
  }
  // Such an import is left out for the same reason, and may be what would make a claim true.
  const importsForEffect = snippets.some((code) => /^\s*import\s*['"]/m.test(code));
  const faultOfName = new Map<string, string | undefined>();
  const faulty: { text: string; message: string }[] = [];
  for (const [snippet, code] of faults.length > 0 ? snippets.entries() : []) {
    const lineOf = (offset: number): number => code.slice(0, offset).split('\n').length - 1;
    for (const { node, start, end } of parseExample(code).pieces) {
      const text = code.slice(start, end);
      const own = faults.find(({ line }) => {
        const position = positions[line];
        return (
          position?.snippet === snippet &&
          position.lineOffset >= lineOf(start) &&
          position.lineOffset <= lineOf(end)
        );
      });
      const declared = node ? namesOf(node).declared : [];
      const inherited = wordsOf(text)
        .filter((word) => !declared.includes(word))
        .map((word) => faultOfName.get(word))
        .find(Boolean);
      const message =
        inherited ??
        (own && `the type checker says: ${own.message.split('\n')[0]?.replace(/\.$/, '')}`);
      // Of an import, only the names that the message quotes may be at fault.
      const quoted =
        node?.type === 'ImportDeclaration'
          ? declared.filter((name) => own?.message.includes(`'${name}'`))
          : [];
      for (const name of declared)
        faultOfName.set(name, quoted.length === 0 || quoted.includes(name) ? message : undefined);
      if (message)
        faulty.push({ text: code.slice(code.lastIndexOf('\n', start) + 1, end), message });
    }
  }
  return (index) =>
    faulty.find(({ text }) => text.includes(subjectMark(index)) || text.includes(aliasName(index)))
      ?.message ??
    (importsForEffect && answers[index]?.same === false
      ? 'the example imports a module that may add to the types'
      : undefined);
}
