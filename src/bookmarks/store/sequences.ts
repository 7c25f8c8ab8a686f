import { foldCase } from '../fold-case.js';
import { car, cdr, cons, listItems } from '../lisp/list.js';
import { type LispValue, stringText } from '../lisp/value.js';
import { type Bookmark, getProperty, withProperties } from './bookmark.js';

/** A member is a bookmark's name, a whole record, or a function, which has no name. */
export const memberName = (member: LispValue): string | undefined =>
  stringText(car(member) ?? member);

export const membersOf = (bookmark: Bookmark): readonly LispValue[] =>
  listItems(getProperty(bookmark, 'sequence'));

/**
 * Makes a function that points a sequence's members at the new names of their bookmarks. It gives
 * any other bookmark back as it is.
 *
 * @param among The bookmarks before the renaming. As in a jump, a name means its first match there.
 */
export function followingNames(
  among: readonly Bookmark[],
  newNames: ReadonlyMap<Bookmark, string>,
): (bookmark: Bookmark) => Bookmark {
  let byName: Map<string, Bookmark> | undefined;

  function follow(member: LispValue): LispValue {
    const name = memberName(member);
    byName ??= new Map(among.toReversed().map((each) => [foldCase(each.name), each]));
    const meant = name === undefined ? undefined : byName.get(foldCase(name));
    const newName = meant && newNames.get(meant);
    if (newName === undefined || newName === meant?.name) return member;
    return car(member) === undefined ? newName : cons(newName, cdr(member));
  }

  return (bookmark) => {
    const members = membersOf(bookmark);
    const sequence = members.map(follow);
    const isSame = sequence.every((member, index) => member === members[index]);
    return isSame ? bookmark : withProperties(bookmark, { sequence });
  };
}
