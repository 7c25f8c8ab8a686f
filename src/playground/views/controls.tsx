import type { ComponentChildren } from 'preact';
import type { CommandEntry } from '../keymap.js';
import type { ViewProps } from './props.js';

interface ButtonProps {
  onClick(): void;
  children: ComponentChildren;
  kind?: 'primary' | 'quiet' | 'link';
  id?: string;
  title?: string;
  expanded?: boolean;
  /** The id of the text that says what it acts on. */
  describedBy?: string;
}

export function Button({ onClick, children, kind, id, title, expanded, describedBy }: ButtonProps) {
  return (
    <button
      type="button"
      id={id}
      class={`pg-button ${kind ?? ''}`}
      title={title}
      aria-expanded={expanded}
      aria-describedby={describedBy}
      onClick={() => onClick()}
    >
      {children}
    </button>
  );
}

/** A link to a function's page. It opens in a new tab, since leaving this one would end its undo history. */
export function CoreLink({ session, name }: ViewProps & { name: string }) {
  return (
    <a href={session.site.pageOf(name)} target="_blank" rel="noopener" title="Opens in a new tab">
      {name}
    </a>
  );
}

/** A real file input that looks like a button. */
export function FileButton(props: { onFile(file: File): void; children: ComponentChildren }) {
  return (
    <label class="pg-button">
      {props.children}
      <input
        type="file"
        class="sd-unseen"
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          if (file) props.onFile(file);
          // Or choosing the same file again would do nothing.
          input.value = '';
        }}
      />
    </label>
  );
}

interface CommandProps {
  entry: CommandEntry;
  /** What it would act on. */
  target?: string;
  run(command: string): void;
}

export function CommandButton({ entry, target, run }: CommandProps) {
  return (
    <button type="button" class="pg-command" onClick={() => run(entry.command)}>
      <span>
        {entry.description} {target && <span class="pg-target">{target}</span>}
      </span>
      <span>
        {entry.keys.map((key) => (
          <kbd key={key}>{key}</kbd>
        ))}
      </span>
    </button>
  );
}

interface TabsProps {
  label: string;
  names: readonly string[];
  current: number;
  select(index: number): void;
}

export function Tabs({ label, names, current, select }: TabsProps) {
  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = (current + step + names.length) % names.length;
    select(next);
    ((event.currentTarget as Element).children[next] as HTMLElement).focus();
  }
  return (
    <div class="pg-tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
      {names.map((name, index) => (
        <button
          key={index}
          type="button"
          role="tab"
          aria-selected={index === current}
          tabIndex={index === current ? 0 : -1}
          onClick={() => select(index)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
