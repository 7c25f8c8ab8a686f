import { command } from '../actions/commands.js';
import { commandEntries } from '../keymap.js';
import { describeTarget } from '../targets.js';
import { Button } from './controls.js';
import { ListRows } from './list-rows.js';
import { Menu, MenuButtons, menuKeyDown } from './menus.js';
import type { ViewProps } from './props.js';
import { ViewControls } from './view-controls.js';

const shortcuts = { rename: 'Rename', delete: 'Delete', undo: 'Undo' };

const keyOf = (name: string) =>
  `Key: ${commandEntries.find((entry) => entry.command === name)?.keys[0]}`;

export function ListPanel({ session }: ViewProps) {
  const { list } = session.state;
  return (
    <section
      class="pg-card pg-list-panel"
      aria-label="The list"
      onKeyDownCapture={(event) => menuKeyDown(session, event)}
    >
      <ViewControls session={session} />
      <div class="pg-toolbar pg-menus">
        <MenuButtons session={session} />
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
