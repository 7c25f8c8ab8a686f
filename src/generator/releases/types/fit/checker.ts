import type { Symbol as CompilerSymbol, Checker as FullChecker, Type } from 'typescript/sync';
import { isMadeByLibrary } from './sealed.js';

const questions = [
  'getBaseConstraintOfType',
  'getDeclaredTypeOfSymbol',
  'getNonMissingTypeOfSymbol',
  'getParameterType',
  'getPropertyOfType',
  'getTypeArguments',
  'getTypeOfSymbol',
  'getTypePredicateOfSignature',
  'getUnknownType',
  'isArrayType',
  'isReadonlySymbol',
  'isTypeAssignableTo',
] as const;

export type Checker = Pick<
  FullChecker,
  (typeof questions)[number] | 'getTypeAtLocation' | 'isOptionalParameter'
> & {
  print(type: Type, flags: number): string;
  /** Whether callers can only get values of this type from the library. */
  isMadeByLibrary(symbol: CompilerSymbol): boolean;
};

/** Each question goes to another process, and overloads raise the same ones again and again. */
export function remembering(checker: FullChecker): Checker {
  const once = <Args extends unknown[], Answer>(ask: (...args: Args) => Answer) => {
    const answers = new Map<string, Answer>();
    return (...args: Args): Answer => {
      const key = args
        .flat()
        .map((each) => (each as { id?: number }).id ?? each)
        .join();
      if (!answers.has(key)) answers.set(key, ask(...args));
      return answers.get(key) as Answer;
    };
  };
  const asked = questions.map((name) => [
    name,
    once(checker[name] as (...args: unknown[]) => unknown),
  ]);
  return {
    ...Object.fromEntries(asked),
    getTypeAtLocation: checker.getTypeAtLocation,
    isOptionalParameter: checker.isOptionalParameter,
    isMadeByLibrary: once((symbol: CompilerSymbol) =>
      isMadeByLibrary(symbol, () => checker.getDeclaredTypeOfSymbol(symbol)),
    ),
    print: once((type: Type, flags: number) => checker.typeToString(type, undefined, flags)),
  };
}
