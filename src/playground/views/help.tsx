import { useState } from 'preact/hooks';
import { type CommandEntry, commandEntries, sections } from '../keymap.js';
import { CommandButton } from './controls.js';
import { Modal } from './modal.js';

/** Every command with its keys, from the key map. It is also the way to run one by name. */
export function Help({ run, close }: { run(command: string): void; close(): void }) {
  const [text, setText] = useState('');
  const wanted = text.trim().toLowerCase();
  const matches = ({ command, description }: CommandEntry) =>
    `${command} ${description}`.toLowerCase().includes(wanted);

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !wanted) return;
    event.preventDefault();
    const best =
      commandEntries.find(({ command }) => command === wanted) ?? commandEntries.find(matches);
    if (best) run(best.command);
  }

  return (
    <Modal title="Commands" cancel={close} width="wide">
      <input
        type="text"
        aria-label="Find a command"
        placeholder="Find a command; Enter runs the first"
        autocomplete="off"
        onInput={(event) => setText(event.currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <p class="pg-aside">
        Click a command, or press its key in the list. <kbd>C-</kbd> is Ctrl, <kbd>M-</kbd> Alt,{' '}
        <kbd>S-</kbd> Shift, <kbd>s-</kbd> Command, <kbd>RET</kbd> Enter and <kbd>DEL</kbd>{' '}
        Backspace.
      </p>
      <div class="pg-help">
        <div>
          {[...sections].map(
            ([title, entries]) =>
              entries.some(matches) && (
                <section key={title}>
                  <h3>{title}</h3>
                  {entries.filter(matches).map((entry) => (
                    <CommandButton key={entry.command} entry={entry} run={run} />
                  ))}
                </section>
              ),
          )}
        </div>
      </div>
    </Modal>
  );
}
