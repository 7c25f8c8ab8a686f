// biome-ignore-all lint/a11y/useSemanticElements: rows are placed one by one, which a table cannot do
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row
import { type HeadingRow, markOf, movePoint } from '../../bookmarks/index.js';
import { command, press } from '../actions/commands.js';
import { mark, pointAt } from '../actions/list.js';
import { listId } from '../focus.js';
import { notationOf } from '../keyboard.js';
import type { Session } from '../session.js';
import { Item } from './list-item.js';
import type { ViewProps } from './props.js';
import { useVisibleRows } from './visible-rows.js';

const rowId = (position: number) => `pg-row-${position}`;

export function ListRows({ session }: ViewProps) {
  const { list } = session.state;
  const { rows, point, anchor } = list;
  const { box, positions, inView, onScroll } = useVisibleRows(rows.length, point, rows);
  // The row at point is always there, for assistive technology to read.
  const drawn = rows.length === 0 || positions.includes(point) ? positions : [...positions, point];

  function onKeyDown(event: KeyboardEvent) {
    const key = notationOf(event);
    if (key && press(session, key, inView)) event.preventDefault();
  }

  return (
    <div
      ref={box}
      id={listId}
      class={`pg-rows ${list.settings.showLocations ? '' : 'names-only'}`}
      role="treegrid"
      aria-label="Bookmarks"
      aria-multiselectable
      aria-rowcount={Math.max(rows.length, 1)}
      aria-activedescendant={rows.length > 0 ? rowId(point) : undefined}
      tabIndex={0}
      style={{ '--rows': rows.length }}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
      onClick={(event) => click(session, event)}
    >
      {drawn.map((position) => {
        const row = rows[position];
        if (!row) return null;
        const inRegion = anchor !== undefined && (position - point) * (position - anchor) <= 0;
        const sign = row.kind === 'item' ? markOf(list, row) : undefined;
        return (
          <div
            key={position}
            id={rowId(position)}
            class={`pg-row ${row.kind} ${position === point ? 'point' : ''} ${inRegion ? 'region' : ''}`}
            role="row"
            aria-rowindex={position + 1}
            aria-level={row.kind === 'item' && row.group !== undefined ? 2 : 1}
            aria-expanded={row.kind === 'heading' ? !row.folded : undefined}
            aria-selected={sign === '*'}
            data-mark={sign}
            style={{ '--at': position }}
          >
            {row.kind === 'heading' ? (
              <Heading row={row} />
            ) : (
              <Item list={list} row={row} sign={sign} />
            )}
          </div>
        );
      })}
      {rows.length === 0 && (
        <div role="row" class="pg-no-rows">
          <span role="gridcell">
            {list.settings.filter
              ? 'No bookmark matches the filter.'
              : 'This file has no bookmarks.'}
          </span>
        </div>
      )}
    </div>
  );
}

function Heading({ row }: { row: HeadingRow }) {
  return (
    <span role="gridcell" class="pg-group" data-does="open">
      {row.group} <span class="pg-count">{row.count.toLocaleString('en')}</span>
    </span>
  );
}

/** A click puts point on its row, and then does what the part under it says in `data-does`. */
function click(session: Session, event: MouseEvent): void {
  const { list } = session.state;
  const target = event.target as Element;
  const position = Number(target.closest('[aria-rowindex]')?.getAttribute('aria-rowindex')) - 1;
  const row = list.rows[position];
  if (!row) return;
  // With no Shift key on a touch screen, the first tap after a region is started ends it.
  const extend = event.shiftKey || list.anchor === list.point;
  // Where a jump scrolls the list away, it has a button of its own, and a tap on a name only selects.
  const hasButton = target.closest('.pg-row')?.querySelector('.pg-jump')?.clientWidth;
  const part =
    hasButton && target.matches('.pg-name > :first-child')
      ? null
      : target.closest<HTMLElement>('[data-does]');
  const does = part?.dataset.does ?? (event.detail === 2 && 'open');
  if (extend || !does) pointAt(session, position, extend);
  else if (does !== 'mark') command(session, does, movePoint(list, position));
  else if (row.kind === 'item') {
    mark(session, [row.item], markOf(list, row) ? null : '*', movePoint(list, position));
  }
}
