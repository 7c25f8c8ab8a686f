// What readers are shown in place of what the console prints. To work that out calls getters and
// `toString`, and reads bodies, so it is done in a run of its own, on which no verdict rests.
import {
  cut,
  isList,
  isNative,
  type Outcome,
  type Printing,
  type PrivateFields,
  printArguments,
  printValue,
  readable,
  returnedResult,
  thrownResult,
} from '../compare/index.js';
import type { Modules } from './library.js';
import type { Observation, Observations, Runs } from './observation.js';

/** The specifier under which the module of the `printer` setting is loaded. */
export const PRINTER = 'shortdoc:printer';

/** How a class, a function, a getter or an error is printed. Plain data needs no second run. */
const MORE_THAN_DATA = /[\w\])] [{[]|\[[A-Za-z]/;

/** A character for private use marks the place of a body, inside a printed string. */
const BODY = /'\uE000(\d+)'/g;

export function needsDisplay(observations: Observations, hasPrinter: boolean): boolean {
  return Object.values(observations)
    .flatMap(({ result, output }) => [result?.kind === 'value' ? result.text : '', output ?? ''])
    .some((text) => (hasPrinter ? text !== '' : MORE_THAN_DATA.test(text)));
}

/** Of one run. */
export class Display {
  readonly #printing: Printing;
  readonly #bodies: string[] = [];
  /** Each call of the console, as it was printed and as it is shown. */
  readonly #calls: { owner: number; printed: string; shown: string }[] = [];
  #printer?: (value: object) => unknown;
  #fault?: string;

  constructor(privateFields: PrivateFields = {}) {
    this.#printing = {
      privateFields,
      print: (value) => this.#print(value),
      readBody: (message) => this.#readBody(message),
    };
  }

  /** The printer shares the examples' copy of the library, so that `instanceof` holds. */
  async loadPrinter(modules: Modules): Promise<void> {
    if (!modules.rootOf(PRINTER)) return;
    await modules.load(PRINTER);
    try {
      const printer = modules.get(PRINTER).namespace.default;
      if (typeof printer === 'function') this.#printer = printer as (value: object) => unknown;
      else this.#fault = 'has no function as its default export';
    } catch (error) {
      this.#fault = `cannot be loaded: ${thrownResult(error).text}`;
    }
  }

  /** Empty for a value that tells the reader nothing, unless it is what the statement `asks` for. */
  result({ value, promised }: Outcome, receivers: unknown[], asks: boolean): string | undefined {
    if (Object(value) !== value) return undefined;
    // What a list has become is the point of `list.sort()`.
    const isCollection = isList(value) || isNative(value, 'Map') || isNative(value, 'Set');
    if (receivers.includes(value) && !isCollection) return '';
    try {
      const shown = readable(value, this.#printing);
      if (shown.isHandle && !asks) return '';
      return returnedResult(shown.value, promised ? 'promised' : 'readable').text;
    } catch {
      // What fails to describe itself is shown as the console prints it.
      return undefined;
    }
  }

  logged(owner: number, printed: string, args: unknown[]): void {
    try {
      const shown = printArguments(args.map((each) => readable(each, this.#printing).value));
      this.#calls.push({ owner, printed, shown });
    } catch {
      // As for a result.
    }
  }

  /** Where this run went otherwise than the usual one, nothing of it is used. */
  finish(usual: Observations, own: Observations): Pick<Runs, 'shown' | 'printerFault'> {
    const filled = (text: string): string =>
      cut(text.replace(BODY, (_, index) => this.#bodies[Number(index)] ?? ''));
    const shown = Object.entries(usual).flatMap(([index, seen]) => {
      const { text, shown: value } = own[Number(index)]?.result ?? {};
      const isOther = value !== undefined && value !== text && text === seen.result?.text;
      const output = filled(this.#outputOf(Number(index), seen));
      const parts = {
        ...(isOther && { result: filled(value) }),
        ...(output !== (seen.output ?? '') && { output }),
      };
      return Object.keys(parts).length > 0 ? [[index, parts]] : [];
    });
    return { shown: Object.fromEntries(shown), printerFault: this.#fault };
  }

  #outputOf(index: number, { output = '', during = [index] }: Observation): string {
    let [done, rest] = ['', output];
    for (const { owner, printed, shown } of this.#calls) {
      const at = during.includes(owner) ? rest.indexOf(`${printed}\n`) : -1;
      if (at < 0) continue;
      done += rest.slice(0, at) + shown;
      rest = rest.slice(at + printed.length);
    }
    return done + rest;
  }

  #print(value: object): string | undefined {
    try {
      const text = this.#printer?.(value);
      return typeof text === 'string' ? text : undefined;
    } catch (error) {
      this.#fault ??= `throws ${thrownResult(error).text}`;
      return undefined;
    }
  }

  /** A body that never ends, or is no text, stays a stream. */
  #readBody(message: Request | Response): string {
    const index = this.#bodies.push('[ReadableStream]') - 1;
    const keep = (text: string): void => {
      if (!/[\0\uFFFD]/.test(text)) this.#bodies[index] = printValue(text, 'one-line');
    };
    if (!message.body?.locked) {
      message
        .clone()
        .text()
        .then(keep, () => {});
    }
    return `\uE000${index}`;
  }
}
