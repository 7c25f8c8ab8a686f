// Finds what a query names, written as in code or in documentation.
import { isSlip } from '../suggest.js';
import { type Inherited, type Option, type Searchable, splitName } from './searchable.js';
import { wordsOf } from './words.js';

export interface NameMatch {
  /** Above 0. Any name of a higher grade comes first. */
  grade: number;
  /** The query names this option of the item. */
  option?: Option;
  /** The query names this member, which the item inherits. */
  inherited?: Inherited;
}

const GRADE = { whole: 40, exact: 10, anyCase: 9.5, option: 5, start: 2, slip: 1 };

const folded = (name: string): string => name.toLowerCase().replace(/(?<=.)[\s_-]+/g, '');

/** `new Stack<T>().push(1);` and `Stack#push` both give `Stack` and `push`. Prose gives nothing. */
function pathOf(query: string): string[] {
  let code = query.replace(/^`|`$/g, '').replace(/^(?:new|await) +(?=\w*[A-Z.(])/, '');
  const brackets = /\([^()]*\)|(?<=\w)<[^<>]*>/;
  while (brackets.test(code)) code = code.replace(brackets, '');
  const path = code
    .replace(/\(.*|[;?:]$/g, '')
    .replace(/^<|\s*\/?>$/g, '')
    .split(/\.prototype\.|\??\.|#|::/);
  return path.every((part) => /^[\p{L}\d_$ -]*$/u.test(part)) ? path : [];
}

/** How well what stands before the dot fits an owner: `dt`, `date` and `DateTime` fit `DateTime`. */
function ownerFit(written: string, owner: string): number {
  const name = owner.slice(owner.lastIndexOf('.') + 1);
  const short = written.toLowerCase();
  if (short === name.toLowerCase()) return 24;
  // `O.map` is `option.map`, unless the library has a `map` of its own.
  if (!name || short.length < 2) return name[0]?.toUpperCase() === written ? 0.5 : 0;
  const words = wordsOf(name);
  if (short === words.at(-1) || short === words.map((word) => word[0]).join('')) return 14;
  const isNear = short.length > 3 && isSlip(short, name);
  return isNear || name.toLowerCase().startsWith(short) || words.includes(short) ? 12 : 0;
}

/**
 * Gives a function that tells how well `query` names an item. What stands before a dot and fits no
 * owner is taken for the reader's name for the library, as in `_.chunk`.
 */
export function nameMatcher(
  query: string,
  forgivesSlips: boolean,
): (item: Searchable) => NameMatch | undefined {
  const path = pathOf(query);
  const [written = '', qualifier = ''] = path.toReversed();
  const [wanted, whole] = [folded(written), folded(query)];
  const fitOf = (owner: string): number => (qualifier ? ownerFit(qualifier, owner) : 0);

  function gradeOf(name: string, fit: number): number {
    const own = folded(name);
    if (own === wanted) return (name === written ? GRADE.exact : GRADE.anyCase) + fit;
    // `DateTime.` lists the members.
    if (own.startsWith(wanted) && (wanted || fit) && !written.includes(' ')) {
      return GRADE.start + fit / 10;
    }
    const isMistyped = (forgivesSlips || fit > 0) && wanted.length > 3 && isSlip(wanted, own);
    return isMistyped ? GRADE.slip + fit / 10 : 0;
  }

  return (item) => {
    if (item.name === query) return { grade: GRADE.whole };
    if (path.length === 0) return folded(item.name) === whole ? { grade: GRADE.exact } : undefined;
    const { owner, own } = splitName(item);
    // Spaced words may spell an export. One of the many members would be spelled by chance.
    if (owner && written.includes(' ')) return undefined;
    let best: NameMatch = { grade: gradeOf(own, fitOf(owner)) };
    // An export comes before a member of the same name, unless an owner is asked for.
    if (qualifier.length < 2 && !owner && best.grade >= GRADE.anyCase) best.grade += 1;
    const fit = item.inherited || item.options ? fitOf(item.name) : 0;
    for (const inherited of fit ? (item.inherited ?? []) : []) {
      const grade = gradeOf(inherited[0], fit) - 0.1;
      if (grade > best.grade) best = { grade, inherited };
    }
    const option = item.options?.find(([name]) => folded(name) === wanted);
    if (option && best.grade < GRADE.option) best = { grade: GRADE.option + fit / 10, option };
    return best.grade > 0 ? best : undefined;
  };
}
