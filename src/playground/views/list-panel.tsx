import { useLayoutEffect } from 'preact/hooks';
import { keyContinuations, type ListSettings } from '../../bookmarks/index.js';
import { command } from '../actions/commands.js';
import { configure, editGroups, filter } from '../actions/list.js';
import { filterId, focus, listId } from '../focus.js';
import { commandEntries, entriesOf, sections } from '../keymap.js';
import { Button, CommandButton } from './controls.js';
import { ListRows } from './list-rows.js';
import type { ViewProps } from './props.js';

const groupings: [label: string, settings: Partial<ListSettings>][] = [
  ['Group by type', { grouping: 'automatic', automatic: 'type-or-extension' }],
  ['Group by handler', { grouping: 'automatic', automatic: 'type' }],
  ['My groups', { grouping: 'manual' }],
  ['My groups, then type', { grouping: 'both' }],
  ['No groups', { grouping: 'none' }],
];

const menus = ['Jump', 'Mark', 'Edit', 'Sort', 'View'];
const shortcuts = { rename: 'Rename', delete: 'Delete', undo: 'Undo', help: 'Help' };

export function ListPanel({ session }: ViewProps) {
  const { list, menu } = session.state;
  const toggleMenu = (title: string) => {
    session.set({ menu: menu === title ? undefined : title });
    focus(listId);
  };
  return (
    <section class="pg-card pg-list-panel" aria-label="The list">
      <ViewControls session={session} />
      <div class="pg-toolbar pg-menus">
        <span class="pg-menu-group">
          {menus.map((title) => (
            <Button
              key={title}
              kind="quiet"
              expanded={menu === title}
              onClick={() => toggleMenu(title)}
            >
              {title}
            </Button>
          ))}
        </span>
        <span class="pg-menu-group">
          {Object.entries(shortcuts).map(([name, label]) => (
            <Button
              key={name}
              kind="quiet"
              title={`Key: ${commandEntries.find((entry) => entry.command === name)?.keys[0]}`}
              onClick={() => command(session, name)}
            >
              {label}
            </Button>
          ))}
        </span>
      </div>
      <div class="pg-list-area">
        <ListRows session={session} />
        <Menu session={session} />
      </div>
      <p class="pg-echo">
        <span role="status">
          {list.pending ? `${list.pending.count} ${list.pending.prefix}-`.trim() : list.message}
        </span>
        <span>
          {list.settings.sorting.order ? `by ${list.settings.sorting.order.name}` : 'unsorted'}
          {list.settings.sorting.reverse && ', reversed'}
          {list.settings.sorting.reverseChain && ', chain reversed'}
        </span>
      </p>
    </section>
  );
}

function ViewControls({ session }: ViewProps) {
  const { settings, prompt } = session.state.list;
  useLayoutEffect(() => {
    if (prompt?.kind === 'live-text') focus(filterId);
  }, [prompt]);
  const current = groupings.findIndex(
    ([, { grouping, automatic = settings.automatic }]) =>
      grouping === settings.grouping && automatic === settings.automatic,
  );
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
    </div>
  );
}

/** What may follow a prefix key, or the commands of a toolbar menu. The list keeps the focus. */
function Menu({ session }: ViewProps) {
  const { list, menu } = session.state;
  const prefix = list.pending?.prefix;
  const entries = menu
    ? sections.get(menu)
    : prefix && entriesOf(keyContinuations(list.settings.keymap, prefix));
  if (!entries) return null;
  const title = menu ?? `After ${prefix}`;
  return (
    <section class={`pg-menu ${menu ? 'from-toolbar' : ''}`} aria-label={title}>
      <header>
        <strong>{title}</strong>
        <Button kind="link" onClick={() => command(session, 'cancel')}>
          Close
        </Button>
      </header>
      <div>
        {entries.map((entry) => (
          <CommandButton key={entry.command} entry={entry} run={(name) => command(session, name)} />
        ))}
      </div>
    </section>
  );
}
