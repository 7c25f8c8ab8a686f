/** How a comment introduces a result. */
export interface Marker {
  /** How many characters it takes up. */
  length: number;
  /** `arrow` can only be a claim; `words` ("Returns …") may as well begin a sentence. */
  kind: 'arrow' | 'words';
  /** Written `e.g. =>`. */
  illustrative: boolean;
  /** The variable that it speaks of, in `list is now …`. */
  subject?: string;
  /** Spelled in a way that captions also are, such as `size: 2`. */
  vague: boolean;
  /** It speaks of what is written to the console. */
  ofOutput: boolean;
  /** It ends in `≈` or `~`. */
  approximate?: boolean;
  /** It is a lone `>`, which is a prompt to some authors and "more than" to others. */
  mayBeBound?: boolean;
}

const ARROW =
  /^(e\.g\.?,?\s*)?(?:(={1,3}>|-{1,2}>|~{1,2}>|[→⇒⟹➜↦⮕▶])|>{1,3}(?=\s)|={1,3}(?=\s))[ \t]*/;
const VERBS =
  'return value|returns?|results? in|outputs?|expected(?: output| result)?|logs?|prints?|' +
  'yields?|gives?|produces?|evaluates? to|resolves? (?:to|with)|equals?|is(?= [^a-z]| true| false)|(?<=(?:will|should|would) )be';
const WORDS = new RegExp(
  `^(?:[✅✓✔]\\uFE0F? )?(?:(?:this|it) )?(?:(?:will|should|would) )?(?:${VERBS})\\b(?: (?:will|should) be| is)?[ \\t]*(?::|=>)?[ \\t]*`,
  'i',
);
const SUBJECT =
  /^(?:[Tt]he |[Nn]ow,? )?`?([A-Za-z_$][\w$]*)`?(?: ((?:will|would|should) (?:now )?(?:be|equal)|is now|becomes|=>)| (?:is|are|equals|={1,3})(?= )|(?=:)):?[ \t]*/;

/** The marker at the start of a comment's text, if there is one. */
export function readMarker(text: string): Marker | undefined {
  const exact = readExactMarker(text);
  const sign = /^[≈~] ?(?=[-\d.])/.exec(text.slice(exact?.length))?.[0];
  if (!sign) return exact;
  const marker = exact ?? {
    kind: 'words',
    length: 0,
    illustrative: false,
    vague: false,
    ofOutput: false,
  };
  return { ...marker, length: marker.length + sign.length, approximate: true };
}

function readExactMarker(text: string): Marker | undefined {
  const ofOutput = /^\W*(?:\w+ ){0,2}(?:log|print|output)/i.test(text);
  const plain = { illustrative: false, vague: false, ofOutput };
  const arrow = ARROW.exec(text);
  if (arrow) {
    const words = arrow[1] ? undefined : WORDS.exec(text.slice(arrow[0].length));
    const length = arrow[0].length + (words?.[0].length ?? 0);
    const mayBeBound = arrow[0].trim() === '>';
    return { ...plain, kind: 'arrow', length, illustrative: Boolean(arrow[1]), mayBeBound };
  }
  const words = WORDS.exec(text);
  if (words) return { ...plain, kind: 'words', length: words[0].length };
  const [all, subject, verb] = SUBJECT.exec(text) ?? [];
  if (!all || !subject) return undefined;
  const vague = !verb && !namesTheResult(subject);
  return { ...plain, kind: 'words', length: all.length, subject, vague };
}

/** Whether a comment starts with a sign that is used for nothing but results. */
export function startsWithArrow(text: string): boolean {
  const [, illustrative, arrow] = ARROW.exec(text) ?? [];
  return arrow !== undefined && !illustrative;
}

export function namesTheResult(subject: string): boolean {
  return /^(?:results?\d*|it|this)$/i.test(subject);
}
