import { getAnnotation, getLocation, getTags } from '../../bookmarks/index.js';
import { extraColumns } from '../../bookmarks/list/columns.js';
import { command } from '../actions/commands.js';
import { shownLisp, shownTime, TIME_KEYS } from '../properties.js';
import { Button } from './controls.js';
import type { ViewProps } from './props.js';

const actions = {
  open: 'Jump',
  rename: 'Rename…',
  'edit-annotation': 'Annotate…',
  relocate: 'Relocate…',
};

/** All that is known of the bookmark at the cursor. */
export function Details({ session }: ViewProps) {
  const { rows, point, settings } = session.state.list;
  const row = rows[point];
  if (row?.kind !== 'item') {
    return <p class="pg-details pg-aside">Put the cursor on a bookmark to see its details.</p>;
  }
  const bookmark = row.item;
  const annotation = getAnnotation(bookmark);
  const summary: [string, string | undefined][] = [
    ['Kind', extraColumns.kind.value(bookmark, settings)],
    ['Location', getLocation(bookmark)],
    ['Tags', getTags(bookmark).join(', ')],
    ...Array.from(TIME_KEYS, ([key, label]): [string, string | undefined] => [
      label,
      shownTime(bookmark, key),
    ]),
  ];
  const properties = Object.entries(bookmark.properties).map(([key, value]): [string, string] => [
    key,
    shownLisp(value),
  ]);

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="pg-details" tabIndex={0}>
        <h2>{bookmark.name}</h2>
        <Facts of={summary} />
        {annotation && <p class="pg-note">{annotation}</p>}
        <h3>Every property</h3>
        <Facts of={properties} isCode />
      </div>
      <div class="pg-toolbar pg-footer">
        {Object.entries(actions).map(([name, label]) => (
          <Button key={name} onClick={() => command(session, name)}>
            {label}
          </Button>
        ))}
      </div>
    </>
  );
}

function Facts({ of: facts, isCode }: { of: [string, string | undefined][]; isCode?: boolean }) {
  return (
    <dl class={`pg-facts ${isCode ? 'code' : ''}`}>
      {facts
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
