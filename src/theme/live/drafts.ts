// What the reader has typed, kept in the browser. An example has more than one draft when the
// reader has also edited code from a link, so that neither replaces the other.
import { element, urlOf } from '../browser/dom.js';

interface Stored {
  version: 1;
  /** The last that was edited comes first. */
  drafts: string[];
}

/** What the browser would not store lasts as long as the page. */
const unstored = new Map<string, string[]>();

/** Sites share an origin, and one example may stand on several pages of a site. */
const keyOf = (id = ''): string => `shortdoc-drafts:${new URL(urlOf('/')).pathname}#${id}`;

/** The drafts of an example, or with no id those of the playground. */
export function draftsOf(id?: string): string[] {
  const key = keyOf(id);
  try {
    if (unstored.has(key)) return unstored.get(key) as string[];
    const { version, drafts }: Stored = JSON.parse(localStorage.getItem(key) ?? '{}');
    return version === 1 ? drafts.filter((code) => typeof code === 'string') : [];
  } catch {
    return [];
  }
}

/** Add, change or drop one draft. Gives whether the browser stored the change. */
export function replaceDraft(id: string | undefined, old?: string, code?: string): boolean {
  const key = keyOf(id);
  const drafts = [...draftsOf(id)];
  if (old !== undefined && drafts.includes(old)) drafts.splice(drafts.indexOf(old), 1);
  if (code !== undefined) drafts.unshift(code);
  try {
    if (drafts.length === 0) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version: 1, drafts } satisfies Stored));
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, drafts);
    return false;
  }
}

/** Puts a label beside the Edit button of each example that has a draft. */
export function markDrafts(): void {
  for (const label of document.querySelectorAll('.sd-draft')) label.remove();
  for (const edit of document.querySelectorAll('.sd-example [data-action="edit"]')) {
    if (draftsOf(edit.closest('.sd-example')?.id).length === 0) continue;
    edit.before(element('span', { class: 'sd-draft' }, 'You have a draft'));
  }
}
