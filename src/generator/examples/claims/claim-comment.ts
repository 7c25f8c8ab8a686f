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
}

const ARROW = /^(e\.g\.?,?\s*)?(?:={1,3}>|-{1,2}>|[→⇒⟹➜↦]|>{1,3}(?=\s)|={1,3}(?=\s))[ \t]*/;
const VERBS =
  'return value|returns?|results? in|outputs?|expected(?: output| result)?|logs?|prints?|' +
  'yields?|gives|produces|evaluates to|resolves (?:to|with)|equals';
const WORDS = new RegExp(
  `^(?:(?:this|it) )?(?:(?:will|should|would) )?(?:${VERBS})\\b(?: will be| is)?[ \\t]*(?::|=>)?[ \\t]*`,
  'i',
);
const SUBJECT =
  /^(?:[Tt]he |[Nn]ow,? )?`?([A-Za-z_$][\w$]*)`?(?: ((?:will|would|should) (?:now )?(?:be|equal)|is now|becomes|=>)| (?:is|are|equals|={1,3})(?= )|(?=:)):?[ \t]*/;

/** The marker at the start of a comment's text, if there is one. */
export function readMarker(text: string): Marker | undefined {
  const plain = { illustrative: false, vague: false };
  const arrow = ARROW.exec(text);
  if (arrow) {
    const words = arrow[1] ? undefined : WORDS.exec(text.slice(arrow[0].length));
    const length = arrow[0].length + (words?.[0].length ?? 0);
    return { ...plain, kind: 'arrow', length, illustrative: Boolean(arrow[1]) };
  }
  const words = WORDS.exec(text);
  if (words) return { ...plain, kind: 'words', length: words[0].length };
  const [all, subject, verb] = SUBJECT.exec(text) ?? [];
  if (!all || !subject) return undefined;
  const vague = !verb && !namesTheResult(subject);
  return { ...plain, kind: 'words', length: all.length, subject, vague };
}

export function namesTheResult(subject: string): boolean {
  return /^(?:results?\d*|it|this)$/i.test(subject);
}

/** A claim that the statement throws. */
export interface ThrowClaim {
  /** The class of the error, if one is named. */
  errorName?: string;
  /** False for "throws if …", and for "Error: …", which may speak of the compiler. */
  firm: boolean;
}

const THROWS =
  /^(?:(?:this|it) )?(?:(?:will|should|would) )?(?:throws?|raises|rejects(?: with)?)\b:?/i;
const ERROR_NAME = /\b(?:[A-Z]\w*)?(?:Error|Exception)\b/;
const MENTIONS_ERROR = new RegExp(
  `^(?:Uncaught )?${ERROR_NAME.source}(?=[:!]|$| [a-z])|^[A-Z][^'"=]*\\berror is thrown`,
);

export function readThrowClaim(line: string): ThrowClaim | undefined {
  const verb = THROWS.exec(line);
  if (!verb && !MENTIONS_ERROR.test(line)) return undefined;
  const [beforeMessage = ''] = line.slice(verb?.[0].length).split(/[:('"`]/, 1);
  const errorName = ERROR_NAME.exec(beforeMessage)?.[0];
  const unconditional = /^\s*(?:an? |new )?(?:\w*(?:error|exception))?[\s.!]*$/i.test(
    beforeMessage,
  );
  return { errorName, firm: Boolean(verb) && unconditional };
}

/** Whether some comment in `code` plainly states a result. It needs no parser. */
export function holdsClaim(code: string): boolean {
  for (const [, text = ''] of code.matchAll(/(?:^|[\s;)\]])\/\/[ \t]*(.*)/gm)) {
    const marker = readMarker(text);
    if (marker?.kind === 'arrow' || readThrowClaim(text)?.firm) return true;
    if (!marker || marker.vague) continue;
    const startsAValue = /^(?:$|[-\d'"[{]|(?:true|false|null|undefined|NaN)\b)/;
    if (startsAValue.test(text.slice(marker.length))) return true;
  }
  return false;
}
