import type { ComponentChildren } from 'preact';
import { type Bookmark, getLocation } from '../../bookmarks/index.js';
import { differingKeys, shownProperty } from '../properties.js';
import { Some } from './some.js';

interface ComparisonProps {
  bookmarks: readonly Bookmark[];
  /** What stands at the top of each one's column. */
  heading(bookmark: Bookmark, index: number): ComponentChildren;
  /** Whether one is about to go. */
  goes?(bookmark: Bookmark, index: number): boolean;
  /** The choices to make about them. */
  children?: ComponentChildren;
}

/** Bookmarks side by side, with only the properties in which they differ. */
export function Comparison({ bookmarks, heading, goes, children }: ComparisonProps) {
  const keys = differingKeys(bookmarks);
  const locations = new Set(bookmarks.map(getLocation));
  return (
    <fieldset class="pg-comparison" aria-label={bookmarks[0]?.name}>
      {locations.size === 1 && <code>{[...locations]}</code>}
      <div class="pg-sides">
        <Some of={bookmarks} first={6}>
          {(bookmark, index) => (
            <div
              key={index}
              class={`pg-side ${goes?.(bookmark, index) ? 'goes' : ''}`}
              style={{ '--keys': Math.max(keys.length, 1) }}
            >
              <div>{heading(bookmark, index)}</div>
              {keys.map((key) => (
                <dl key={key}>
                  <dt>{key}</dt>
                  <dd>{shownProperty(bookmark, key) ?? <span class="pg-aside">none</span>}</dd>
                </dl>
              ))}
              {keys.length === 0 && <p class="pg-aside">No property differs.</p>}
            </div>
          )}
        </Some>
      </div>
      {children && <div class="pg-buttons">{children}</div>}
    </fieldset>
  );
}
