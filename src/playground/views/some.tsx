import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { type Bookmark, getLocation } from '../../bookmarks/index.js';
import { Button } from './controls.js';

interface SomeProps<Item> {
  of: readonly Item[];
  /** How many to show at first. */
  first: number;
  children(item: Item, index: number): ComponentChildren;
}

/** The first few of what may be thousands, and a way to see more. */
export function Some<Item>({ of: items, first, children: draw }: SomeProps<Item>) {
  const [count, setCount] = useState(first);
  const rest = items.length - count;
  return (
    <>
      {items.slice(0, count).map(draw)}
      {rest > 0 && (
        <p class="pg-more">
          <Button kind="link" onClick={() => setCount(count * 5)}>
            Show more ({rest.toLocaleString('en')} left)
          </Button>
        </p>
      )}
    </>
  );
}

/** Bookmarks by name, each with its location or what `detail` says of it. */
export function Names(props: {
  of: readonly Bookmark[];
  detail?(bookmark: Bookmark, index: number): ComponentChildren;
}) {
  const { of: bookmarks, detail = getLocation } = props;
  return (
    <div class="pg-names">
      <Some of={bookmarks} first={8}>
        {(bookmark, index) => (
          <p key={index}>
            <span>{bookmark.name}</span> <code>{detail(bookmark, index)}</code>
          </p>
        )}
      </Some>
    </div>
  );
}
