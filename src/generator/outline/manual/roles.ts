// Not every page of a project's docs teaches the library.
import { homeAddress } from '../../addresses.js';
import type { Address } from '../../model.js';
import type { MarkdownFile } from '../files/markdown-file.js';
import { isIndex } from './arrange.js';
import type { DocumentOutline } from './document.js';

const paper =
  /^(?:(?:about|community|project|meta)\/)?(?:code[-_ ]?of[-_ ]?conduct|conduct|security(?:[-_ ]policy)?|contribut(?:e|ing|ors?|ions?)(?:[-_ ]guide(?:lines)?)?|road[-_ ]?map|licen[sc]e|governance|maintain(?:ers?|ing)(?:[-_ ]guide(?:lines)?)?|funding|sponsors?|support|team|authors|credits|releas(?:e[-_ ]process|ing)|change[-_ ]?log|todo)(?:\/index|\/readme)?$/i;
const history =
  /migrat|upgrad|change[-_ ]?(?:log|s\b|summary)|breaking|deprecat|release|what.?s[-_ ]new|previous[-_ ]versions/i;
const start = /^\W*(?:intro(?:duction)?|overview|(?:getting|get)[-_ ]started|quick[-_ ]?start)\b/i;

/** Whether it is about the project: its conduct, its security policy, how to contribute, its plans. */
export const isPaper = ({ name, origin }: MarkdownFile): boolean =>
  origin === 'found' && paper.test(name);

/** Whether it tells how to use the library as it is now. */
export const isInstruction = (source: MarkdownFile): boolean =>
  !isPaper(source) && !history.test(source.name);

/** Whether a page opens the docs. The index at their top is more often a landing page. */
export const isOpening = ({ title, source }: { title: string; source: MarkdownFile }): boolean =>
  !isIndex(source.name) && (start.test(title) || start.test(source.name));

/** Where "Get started" leads, if any page is fit for it. */
export function startOf(
  manual: { title: string; address: Address; document: DocumentOutline }[],
  readme?: MarkdownFile,
): Address | undefined {
  if (manual[0]?.document.source.origin === 'content') return manual[0].address;
  const pages = manual.filter(
    ({ document: { source } }) => isInstruction(source) && !source.package,
  );
  const heading = readme?.headings.find(({ text }) => /start/i.test(start.exec(text)?.[0] ?? ''));
  // A section of the README that has no code only points elsewhere.
  const end = readme?.headings.find(
    (next) => heading && next.start > heading.start && next.depth <= heading.depth,
  )?.start;
  const teaches = readme?.fences.some(
    (fence) => heading && fence.start > heading.start && fence.start < (end ?? Infinity),
  );
  return (
    pages.find(({ title, document: { source } }) => isOpening({ title, source }))?.address ??
    (teaches ? `${homeAddress}#${heading?.anchor}` : undefined) ??
    (pages.find(({ title }) => /^(install|usage|tutorial)/i.test(title)) ?? pages[0])?.address
  );
}
