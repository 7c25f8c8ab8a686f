import { useLayoutEffect } from 'preact/hooks';
import type { ListSettings } from '../../bookmarks/index.js';
import { extraColumns } from '../../bookmarks/list/columns.js';
import { configure, editGroups, filter } from '../actions/list.js';
import { filterId, focus, listId } from '../focus.js';
import { Button } from './controls.js';
import type { ViewProps } from './props.js';

const groupings: [label: string, settings: Partial<ListSettings>][] = [
  ['Group by type', { grouping: 'automatic', automatic: 'type-or-extension' }],
  ['Group by handler', { grouping: 'automatic', automatic: 'type' }],
  ['My groups', { grouping: 'manual' }],
  ['My groups, then type', { grouping: 'both' }],
  ['No groups', { grouping: 'none' }],
];

const columnKeys = ['kind', 'date'] as const;

export function ViewControls({ session }: ViewProps) {
  const { settings, prompt } = session.state.list;
  useLayoutEffect(() => {
    if (prompt?.kind === 'live-text') focus(filterId);
  }, [prompt]);
  const current = groupings.findIndex(
    ([, { grouping, automatic = settings.automatic }]) =>
      grouping === settings.grouping && automatic === settings.automatic,
  );
  const toggleColumn = (toggled: string) =>
    configure(session, {
      columns: columnKeys.filter((key) => settings.columns.includes(key) !== (key === toggled)),
    });
  function onKeyDown(event: KeyboardEvent) {
    if (!['Enter', 'ArrowDown', 'Escape'].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    if (event.key === 'Escape') filter(session, '');
    focus(listId);
  }
  return (
    <div class="pg-toolbar">
      <input
        id={filterId}
        type="search"
        aria-label="Filter"
        placeholder="Filter bookmarks"
        autocomplete="off"
        spellcheck={false}
        value={settings.filter}
        onInput={(event) => filter(session, event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <select
        aria-label="Grouping"
        value={current}
        onChange={(event) =>
          configure(session, groupings[event.currentTarget.selectedIndex]?.[1] ?? {})
        }
      >
        {groupings.map(([label], index) => (
          <option key={label} value={index}>
            {label}
          </option>
        ))}
      </select>
      {(settings.grouping === 'manual' || settings.grouping === 'both') && (
        <Button onClick={() => editGroups(session)}>My groups…</Button>
      )}
      <fieldset class="pg-toggles" aria-label="Columns">
        {columnKeys.map((key) => (
          <label key={key}>
            <input
              type="checkbox"
              checked={settings.columns.includes(key)}
              onChange={() => toggleColumn(key)}
            />{' '}
            {extraColumns[key].name}
          </label>
        ))}
      </fieldset>
    </div>
  );
}
