import { listItems } from '../lisp/list.js';
import { lispText } from '../lisp/value.js';
import { type Bookmark, getHandler, getProperty, getText } from './bookmark.js';

/** A kind of bookmark that only its Emacs package can jump to, but that lists and tidying know. */
export interface Kind {
  readonly type: string;
  /** Whether it cannot work once its `filename` is gone. */
  readonly needsFile?: (bookmark: Bookmark) => boolean;
  /** Says where it leads, for a record with no `location` and no file. */
  readonly locate?: (bookmark: Bookmark) => string | undefined;
  /** Text in which its paths are packed so that they cannot be rewritten. */
  readonly packedPaths?: (bookmark: Bookmark) => string;
}

const inFile = (type: string): Kind => ({ type, needsFile: () => true });

const manPage: Kind = {
  type: 'Man',
  locate: (bookmark) => getText(bookmark, 'man-args')?.replace(/^/, 'man '),
};

const orgHeading: Kind = {
  type: 'Org heading',
  // Org finds a heading by its id in any file. Early records keep the id as their front context.
  needsFile: (bookmark) => !getText(bookmark, 'id') && !getText(bookmark, 'front-context-string'),
};

function helpTopic(bookmark: Bookmark): string | undefined {
  const [subject] = listItems(getProperty(bookmark, 'help-args'));
  return [getText(bookmark, 'help-fn'), lispText(subject)].filter(Boolean).join(' ') || undefined;
}

function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(
      Uint8Array.from(run.slice(1).split('%'), (digits) => Number.parseInt(digits, 16)),
    ),
  );
}

/** Burly's address is an encoded window layout, which holds an encoded address for each buffer. */
const burlyLayout = (bookmark: Bookmark) => percentDecoded(getText(bookmark, 'url') ?? '');

function burlyBuffers(bookmark: Bookmark): string | undefined {
  const addresses = burlyLayout(bookmark).matchAll(
    /emacs\+burly\+(?:file|name|bookmark):(?:\/\/)?([^?"\\]+)/g,
  );
  const names = new Set(Array.from(addresses, ([, name = '']) => percentDecoded(name)));
  return [...names].join(', ') || undefined;
}

const KINDS = new Map<string | undefined, Kind>([
  ['doc-view-bookmark-jump', inFile('DocView')],
  ['image-bookmark-jump', inFile('Image')],
  ['vc-dir-bookmark-jump', inFile('VC')],
  ['magit--handle-bookmark', inFile('Magit')],
  ['Man-bookmark-jump', manPage],
  ['woman-bookmark-jump', manPage],
  ['bmkp-jump-man', manPage],
  ['bmkp-jump-woman', manPage],
  ['help-bookmark-jump', { type: 'Help', locate: helpTopic }],
  ['org-bookmark-heading-jump', orgHeading],
  ['org-bookmark-jump', orgHeading],
  [
    'burly-bookmark-handler',
    {
      type: 'Burly',
      locate: burlyBuffers,
      packedPaths: (bookmark) => percentDecoded(burlyLayout(bookmark)),
    },
  ],
  [
    'activities-bookmark-handler',
    { type: 'Activity', locate: (bookmark) => getText(bookmark, 'activities-name') },
  ],
]);

export const kindNamed = (handler: string | undefined): Kind | undefined => KINDS.get(handler);

export const kindOf = (bookmark: Bookmark): Kind | undefined => kindNamed(getHandler(bookmark));
