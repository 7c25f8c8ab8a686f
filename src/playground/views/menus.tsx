import { useLayoutEffect } from 'preact/hooks';
import { keyContinuations } from '../../bookmarks/index.js';
import { command, press } from '../actions/commands.js';
import { focus, listId } from '../focus.js';
import { notationOf } from '../keyboard.js';
import { entriesOf, sections } from '../keymap.js';
import type { Session } from '../session.js';
import { describeTarget } from '../targets.js';
import { Button, CommandButton } from './controls.js';
import type { ViewProps } from './props.js';

const titles = ['Jump', 'Mark', 'Edit', 'Sort', 'View'];
const buttonId = (title: string) => `pg-menu-${title}`;

export function MenuButtons({ session }: ViewProps) {
  const { menu } = session.state;
  function toggle(title: string) {
    session.set({ menu: menu === title ? undefined : title });
    // Safari gives no focus to a button that is clicked.
    focus(buttonId(title));
  }
  return (
    <span class="pg-menu-group">
      {titles.map((title) => (
        <Button
          key={title}
          id={buttonId(title)}
          kind="quiet"
          expanded={menu === title}
          onClick={() => toggle(title)}
        >
          {title}
        </Button>
      ))}
    </span>
  );
}

/** What may follow a prefix key, or the commands of a toolbar menu. */
export function Menu({ session }: ViewProps) {
  const { list, menu } = session.state;
  const prefix = list.pending?.prefix;
  const entries = menu
    ? sections.get(menu)
    : prefix && entriesOf(keyContinuations(list.settings.keymap, prefix));
  useLayoutEffect(() => (menu ? closeOnLeaving(session) : undefined), [menu]);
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

function closeOnLeaving(session: Session): () => void {
  const close = ({ target }: Event) => {
    if (!(target as Element).closest('.pg-menu-group, .pg-list-area'))
      session.set({ menu: undefined });
  };
  addEventListener('focusin', close);
  return () => removeEventListener('focusin', close);
}

/** Handles the keys of the menus, wherever in the list's panel they are pressed, before the list sees them. */
export function menuKeyDown(session: Session, event: KeyboardEvent): void {
  const target = event.target as Element;
  const { menu, list } = session.state;
  const title = titles.find((each) => target.id === buttonId(each)) ?? menu;
  if ((!title && !list.pending?.prefix) || target.matches('input, select')) return;
  const { key } = event;
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const moves = target.closest('.pg-menu') ? /^(Arrow(Down|Up)|Home|End)$/ : /^Arrow(Down|Up)$/;

  if (moves.test(key)) {
    moveInMenu(session, title, key);
  } else if (title && step) {
    const next = titles.at((titles.indexOf(title) + step) % titles.length) as string;
    focus(buttonId(next));
    if (menu) session.set({ menu: next });
  } else if (menu && key === 'Escape') {
    session.set({ menu: undefined });
    focus(buttonId(menu));
  } else {
    // A menu shows the list's keys, so they work from it too. Enter and Space press its buttons.
    const typed = target.id !== listId && key !== 'Enter' && key !== ' ' && notationOf(event);
    if (!typed || !press(session, typed, 1)) return;
    focus(listId);
  }
  event.preventDefault();
  event.stopPropagation();
}

function moveInMenu(session: Session, title: string | undefined, key: string): void {
  const move = () => {
    const items = [...document.querySelectorAll<HTMLElement>('.pg-menu .pg-command')];
    const at = items.indexOf(document.activeElement as HTMLElement);
    const next = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, End: -1 }[key] ?? 0;
    items.at(next % items.length)?.focus();
  };
  session.set({ menu: title });
  // The menu may yet have to be drawn, which Preact has just queued as a microtask.
  queueMicrotask(move);
}
