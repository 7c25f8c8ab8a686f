// What may follow a value without being part of it.

const REMARK =
  /^(?:[\s;.,!]*(?:(?:\/\/|# )\s*(.*)|\/\*\s*(.*?)\s*\*\/|(\p{Extended_Pictographic}.*|[✓✔].*))?|[;,.]?\s*(\(.*\).*)|(?:[,;.]|\s+[-–—]{1,2}|\s+<-+|\s+←)\s+(.*\p{L}.*)|\s+((?:because|since|as)\b.*))$/u;
const HEDGE =
  /[?~≈]|\be\.g\.|\b(?:roughly|approx\w*|about|around|nearly|almost|or|for (?:example|instance)|maybe|may|might|could|can (?:be|differ|change)|depend\w*|var(?:y|ies)|random\w*|similar|something|if|when|unless|assum\w*|etc|any order|guaranteed|typically|usually|possibly|probably|likely|then|eventually|rounded|truncated|shortened|simplified|conceptually|at (?:least|most))\b/i;

/** The remark, if the rest of a line is one or is nothing. */
export function readRemark(rest: string): string | undefined {
  const match = REMARK.exec(rest);
  return match ? match.slice(1).join('') : undefined;
}

/** Whether a remark takes back the exactness of the value before it. */
export function hedges(remark: string): boolean {
  return HEDGE.test(remark);
}

/** Whether all that it takes back is the order of the items. */
export function hedgesOnlyOrder(remark: string): boolean {
  const rest = remark.replace(/\b(?:any order|order\b.{0,12}\b(?:guaranteed|var(?:y|ies)))/i, '');
  return rest !== remark && !hedges(rest);
}

/** Whether words say that the statement fails, though not how. */
export function foretellsFailure(words: string): boolean {
  const isDenied =
    /(?:n['’]t|\b(?:no|not|never|without))\s+(?:\w+ )?(?:throw|fail|error|crash)/i.test(words);
  return !isDenied && /\b(?:throws?|fails?|error|raises|crashes)\b|[❌💥]/iu.test(words);
}
