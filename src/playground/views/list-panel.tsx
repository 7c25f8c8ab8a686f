import { keyContinuations } from '../../bookmarks/index.js';
import { command } from '../actions/commands.js';
import { focus, listId } from '../focus.js';
import { commandEntries, entriesOf, sections } from '../keymap.js';
import { describeTarget } from '../targets.js';
import { Button, CommandButton } from './controls.js';
import { ListRows } from './list-rows.js';
import type { ViewProps } from './props.js';
import { ViewControls } from './view-controls.js';

const menus = ['Jump', 'Mark', 'Edit', 'Sort', 'View'];
const shortcuts = { rename: 'Rename', delete: 'Delete', undo: 'Undo' };

const keyOf = (name: string) =>
  `Key: ${commandEntries.find((entry) => entry.command === name)?.keys[0]}`;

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
        <Button kind="quiet" title={keyOf('help')} onClick={() => command(session, 'help')}>
          Help
        </Button>
      </div>
      <div class="pg-toolbar pg-shortcuts">
        {Object.entries(shortcuts).map(([name, label]) => (
          <span key={name}>
            <Button
              kind="quiet"
              title={keyOf(name)}
              describedBy={`pg-target-${name}`}
              onClick={() => command(session, name)}
            >
              {label}
            </Button>
            <span id={`pg-target-${name}`} class="pg-target">
              {describeTarget(list, name)}
            </span>
          </span>
        ))}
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
          <CommandButton
            key={entry.command}
            entry={entry}
            target={describeTarget(list, entry.command)}
            run={(name) => command(session, name)}
          />
        ))}
      </div>
    </section>
  );
}
