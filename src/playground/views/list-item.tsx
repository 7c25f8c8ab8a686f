// biome-ignore-all lint/a11y/useSemanticElements: rows are placed one by one, which a table cannot do
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  type Bookmark,
  getAnnotation,
  getLocation,
  getTags,
  type ItemRow,
} from '../../bookmarks/index.js';
import { extraColumns } from '../../bookmarks/list/columns.js';
import type { List } from '../session.js';

const markNames: Record<string, string> = { '*': 'marked', D: 'flagged for deletion' };

export function Item({ list, row, sign }: { list: List; row: ItemRow<Bookmark>; sign?: string }) {
  const annotation = getAnnotation(row.item);
  const tags = getTags(row.item);
  const location = getLocation(row.item);
  return (
    <>
      <span
        role="gridcell"
        class="pg-mark"
        data-does="mark"
        aria-label={sign ? (markNames[sign] ?? sign) : 'not marked'}
      >
        <span>{sign === '*' ? '✓' : sign}</span>
      </span>
      <span role="gridcell" class="pg-name">
        <span data-does="open" title={row.item.name}>
          {row.item.name}
        </span>
        {annotation && (
          <span
            class="pg-annotated"
            role="img"
            aria-label="annotated"
            title={annotation}
            data-does="edit-annotation"
          />
        )}
        {tags.length > 0 && <Tags tags={tags} />}
      </span>
      {list.settings.columns.map((key) => (
        <span key={key} role="gridcell" class={`pg-cell ${key}`}>
          {extraColumns[key].value(row.item, list.settings)}
        </span>
      ))}
      {list.settings.showLocations && (
        <span role="gridcell" class="pg-location" title={location}>
          {location}
        </span>
      )}
      <span
        role="gridcell"
        class="pg-jump"
        data-does="open"
        aria-label={`Jump to ${row.item.name}`}
      >
        <JumpSign />
      </span>
    </>
  );
}

export function JumpSign() {
  return (
    <span class="pg-jump-sign" role="img" aria-label="the arrow">
      →
    </span>
  );
}

/** Tags that do not fit wrap onto a line that is out of sight, and are counted there. */
function Tags({ tags }: { tags: readonly string[] }) {
  const box = useRef<HTMLSpanElement>(null);
  const [hidden, setHidden] = useState(0);
  useLayoutEffect(() => {
    const element = box.current as HTMLElement;
    const count = () => {
      const { bottom } = element.getBoundingClientRect();
      const below = [...element.children].filter(
        (tag) => tag.getBoundingClientRect().top >= bottom,
      );
      setHidden(below.length);
    };
    const observer = new ResizeObserver(count);
    observer.observe(element);
    count();
    return () => observer.disconnect();
  }, [tags.join('\n')]);

  return (
    <>
      <span ref={box} class="pg-tags">
        {tags.map((tag) => (
          <span key={tag} class="pg-tag">
            {tag}
          </span>
        ))}
      </span>
      {hidden > 0 && (
        <span class="pg-tag more" title={tags.slice(-hidden).join(', ')}>
          +{hidden}
        </span>
      )}
    </>
  );
}
