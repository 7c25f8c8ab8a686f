// A plan is all that is read from the code of examples. It is JSON.
import type { ExampleMode } from '../../model.js';
import type { ParsedClaim, Span } from './claims/index.js';

/** Code blocks that run in turn, with one copy of the library. */
export interface Program {
  blocks: Block[];
  /** The import specifier whose exports are in scope ahead of those of other entry points. */
  entry: string;
  /** The documented symbol, whose namespace is in scope too. */
  symbol?: string;
  /** Where relative imports start from. */
  file?: string;
  /** The documented symbol is a type. */
  documentsType?: boolean;
  /** Show the value of each declaration that nothing uses, and not only of the last. */
  showsUnused?: boolean;
  /** It is dropped if it fails, so no failure needs to be confirmed. */
  isTrial?: boolean;
  /** It runs where nothing can stop it from outside, so its loops and functions ask whether to go on. */
  guardsLoops?: boolean;
}

export interface Block {
  code: string;
  /**
   * Only an `example` is observed. `setup` must work for the rest to run. `earlier` is what an
   * example needs of another, when it runs alone.
   */
  role: 'example' | 'setup' | 'earlier';
  mode: ExampleMode;
  /** Nobody marked it as an example. */
  implicit?: boolean;
  /** Blocks in different tabs are alternatives. The first tab has no name. */
  tab?: string;
  /** What a fence below it says that it prints. */
  output?: string;
}

export interface Plan extends Pick<Program, 'entry' | 'file' | 'isTrial'> {
  blocks: PlannedBlock[];
}

export interface PlannedBlock extends Block {
  /** In the order in which their results are shown: an inner one before the one around it. */
  statements: Statement[];
  /** What its names mean, where no variable of the program has the name. */
  meanings: Meaning[];
  /** The same for the names of types. */
  typeMeanings: Meaning[];
  /** The package in whose components its hooks run and its JSX is drawn. */
  framework?: string;
  /** The code as readers see it, if some of it is hidden from them. */
  shown?: string;
  /** It is past the limit on size, and was not read. */
  isTooLong?: boolean;
}

export interface Statement extends Span, Form, Names {
  /** Unique in the plan. */
  index: number;
  /** `inner` stands inside a `top` statement and has a claim. `stray` is a claim with no code. */
  role: 'top' | 'inner' | 'stray';
  /** Of an inner statement: the index of the top one that holds it. */
  home?: number;
  /** Of a top statement: some inner one stands in it. */
  hasInner?: boolean;
  /** Of an inner statement: it stands in the `catch` of its home. */
  isInHandler?: boolean;
  /** A `// shortdoc-ignore` sets it aside, or a statement around it. */
  isIgnored?: boolean;
  /** The reason that the comment gives. */
  ignoredBecause?: string;
  /** The statement alone, without comments. */
  source: string;
  /** As typed since the statement before, without its claim. */
  text: string;
  textWithClaim: string;
  lineOffset: number;
  column?: number;
  claim?: ParsedClaim;
  typeQuestion?: TypeQuestion;
  /** Its value is shown, although it is a declaration. */
  concludes?: boolean;
  /** What of it is drawn: its value, or the component that it defines. */
  draws?: 'value' | 'component';
  /** It holds a comment such as `// ...` in place of code. */
  elides?: boolean;
  /** Such a comment stands above it. */
  followsElision?: boolean;
  /** A comment of its own says that time has passed. */
  followsWait?: boolean;
  /** The earlier statements that declare, or may change, what it uses. Those may need others. */
  needs: number[];
  /** Those that declare or last assigned what it uses, also in blocks that do not run. */
  declarers?: number[];
  syntaxError?: string;
  /** JavaScript that runs it and leaves its value in `$value`. */
  compiled?: string;
  /** `compiled` still holds syntax that only the bundler can turn into JavaScript. */
  needsBundler?: boolean;
}

/** What the form of a statement tells of the result that a claim about it can mean. */
export interface Form {
  kind:
    | 'expression'
    | 'variable'
    | 'function'
    | 'class'
    | 'import'
    | 'throw'
    | 'other'
    | 'types-only'
    | 'unparsed';
  /** Its value comes from a call. */
  calls?: boolean;
  /** That call is of `console.log` or the like. */
  logs?: boolean;
  /** What it calls or assigns to, if that is a plain path such as `queue.put`. */
  target?: string;
  /** The name that its expression starts from. */
  root?: string;
  /** It stores what is written out, so a comment beside it is likelier a label than a result. */
  isData?: boolean;
  /** It only defines a function. */
  defines?: boolean;
  /** It declares one pattern, or several variables. */
  destructures?: 'pattern' | 'several';
  /** It is `n++` or the like. */
  steps?: boolean;
  waits?: boolean;
  hasJsx?: boolean;
  /** It calls a function that is named as hooks are, outside any function of its own. */
  callsHook?: boolean;
  /** It adds to the types of a module or of the globals. */
  augments?: boolean;
}

/** What a statement does with names. Inner scopes are not told apart, which errs towards running. */
export interface Names {
  /** Declared for the statements after it. */
  declares: string[];
  /** Those of them that exist from the start of the block: a `var`. */
  hoists: string[];
  /** Those of them that are only types, and may be declared again. */
  declaresTypes: string[];
  /** Given a new value, here or in a function that it defines. */
  assigns: string[];
  uses: Use[];
  usesTypes: string[];
  modules: (Span & { specifier: string; how: 'import' | 'require' | 'dynamic' })[];
  /** What an `import` binds. `*` is the namespace, and `=` what `require` gives. */
  imports: { local: string; exported: string; start: number }[];
}

/** A name that is read from outside the statement. */
export interface Use {
  name: string;
  /** The properties that are taken from it. */
  members: string[];
  /** It is also used as it is. */
  isWhole?: boolean;
  /** It need not exist: `typeof` asks about it, an inner scope declares it, or only a claim has it. */
  isOptional?: boolean;
}

export interface Meaning {
  name: string;
  /** The first of these that exists is meant. With none, the name is a global or an alias. */
  origins: Origin[];
  /** What `name.member` means where the name has no such member itself, as for `R.map`. */
  members: { name: string; origins: Origin[] }[];
}

export interface Origin {
  specifier: string;
  /** The name of an export, and then those of members. */
  path: string[];
  /** Only the loaded module tells whether it is there. */
  isPossible?: boolean;
}

/** A claim that may be put to the compiler. */
export interface TypeQuestion {
  subject: Span;
  /** The nearest place after the subject where a statement can stand. */
  after: number;
  /** Absent for a `^?` that only asks, and for a claim that cannot be read. */
  claimed?: ClaimedType;
  /** Whether another type than the one claimed can make it wrong. */
  isBinding: boolean;
  /** A `^?` on a value that was written by hand, not copied from an editor with its label. */
  isSketch: boolean;
}

export interface ClaimedType {
  /** What stands before the type, as `const total: ` does in what an editor shows. */
  label: string;
  /** The name in the label. */
  name?: string;
  type: string;
  remark: string;
  /**
   * What else the text could be: a `literal` or another `value`, or a `word` such as `Error`.
   * `loose` is a type that a remark or a label makes uncertain.
   */
  form: 'type' | 'literal' | 'value' | 'word' | 'loose';
  /** The types and the values that it names. */
  usesTypes: string[];
}
