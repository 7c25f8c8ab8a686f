import { expect, test } from 'vitest';
import {
  checkBookmarks,
  createBookmark,
  createMemoryHost,
  jump,
} from '../../../src/bookmarks/index.js';

const bookmark = createBookmark('b', {
  filename: 'f',
  position: 11,
  'rear-context-string': 'above|',
  'front-context-string': 'here',
});
const MISSES = "Emacs's search looks only forward and misses it";

test.each([
  ['top above|here', 11, undefined, undefined, false],
  ['top other|here', 11, undefined, undefined, false],
  ['a top above|here', 13, 'moved', 'The text moved from position 11 to 13.', true],
  ['a top other|here', 13, 'moved', 'The text moved from position 11 to 13.', false],
  [
    'to above|here',
    10,
    'moved',
    `The text moved from position 11 to 10. ${MISSES}, but the text before it leads there too.`,
    true,
  ],
  [
    'top abovehere',
    11,
    'missed',
    `The text moved from position 11 to 10. ${MISSES}, so it lands at 11.`,
    true,
  ],
  [
    'above|abc|here',
    7,
    'missed',
    "The text is still at position 11. Emacs's search misses it, and lands at 7.",
    false,
  ],
  [
    'above|here above|here',
    18,
    'unclear',
    'The text has changed, and the bookmark could be in several places.',
    false,
  ],
  [
    'top above|gone',
    11,
    'gone',
    `The bookmark's text, "here", is gone. Emacs lands at position 11.`,
    false,
  ],
])(
  'in %j a jump lands at %i, and a check tells the same story',
  async (f, position, kind, message, isReported) => {
    const host = createMemoryHost({ files: { f } });
    const destination = await jump(bookmark, { host });
    expect([destination?.position, destination?.drift?.kind, destination?.drift?.message]).toEqual([
      position,
      kind,
      message,
    ]);
    const findings = await checkBookmarks([bookmark], host);
    const moved = findings.filter(({ problem }) => problem === 'moved');
    expect(moved.map((finding) => finding.message)).toEqual(isReported ? [message] : []);
    expect(findings.some(({ problem }) => problem === 'stale')).toBe(kind === 'gone');
  },
);
