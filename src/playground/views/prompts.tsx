import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Answer, Prompt } from '../../bookmarks/index.js';
import { Modal } from './modal.js';
import { Names } from './some.js';

const MOST_CHOICES = 100;

interface PromptProps<Kind> {
  prompt: Prompt & { kind: Kind };
  /** What the command that asks has to say besides. */
  note?: string;
  /** With no answer, it cancels. */
  reply(answer?: Answer): void;
}

export function PromptDialog({
  prompt,
  ...rest
}: PromptProps<Exclude<Prompt['kind'], 'bookmarks'>>) {
  if (prompt.kind === 'confirm') return <Confirm prompt={prompt} {...rest} />;
  if (prompt.kind === 'choice') return <Choice prompt={prompt} {...rest} />;
  return <Text key={prompt.message} prompt={prompt} {...rest} />;
}

function Caution({ text }: { text: string | undefined }) {
  return text ? (
    <p class="pg-notice warn" role="alert">
      {text}
    </p>
  ) : null;
}

function Confirm({ prompt: { message, bookmarks }, note, reply }: PromptProps<'confirm'>) {
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'y' && event.key !== 'n') return;
    event.preventDefault();
    reply(event.key === 'y');
  }
  return (
    <Modal
      title={message}
      cancel={() => reply()}
      submit={{ label: 'Delete', run: () => reply(true) }}
      onKeyDown={onKeyDown}
    >
      <div class="pg-preview">
        <Names of={bookmarks} />
      </div>
      <Caution text={note} />
      <p class="pg-aside">
        Press <kbd>y</kbd> or <kbd>n</kbd>. You can undo it afterwards.
      </p>
    </Modal>
  );
}

function Text({
  prompt,
  note,
  reply,
}: PromptProps<'text' | 'long-text' | 'live-text' | 'character'>) {
  const [text, setText] = useState('initial' in prompt ? prompt.initial : '');
  const caution = 'caution' in prompt ? prompt.caution?.(text) : note;
  const field = {
    'aria-label': prompt.message,
    value: text,
    onInput({ currentTarget: { value } }: { currentTarget: { value: string } }) {
      if (prompt.kind === 'character') reply(value);
      else setText(value);
    },
  };
  return (
    <Modal
      title={prompt.message}
      cancel={() => reply()}
      submit={{ label: 'OK', run: () => reply(text) }}
    >
      {prompt.kind === 'long-text' ? (
        <textarea rows={7} {...field} />
      ) : (
        <input type="text" autocomplete="off" autocapitalize="off" spellcheck={false} {...field} />
      )}
      <Caution text={caution} />
      {prompt.kind === 'long-text' && (
        <p class="pg-aside">
          <kbd>Ctrl</kbd>+<kbd>Enter</kbd> finishes.
        </p>
      )}
      {prompt.kind === 'character' && (
        <p class="pg-aside">
          Type one character: <kbd>*</kbd> is marked, <kbd>D</kbd> flagged, and a space no mark.
        </p>
      )}
    </Modal>
  );
}

/** An exact name first, then those that start with the text, then those that hold it. */
function matchesOf(choices: readonly string[], text: string, initial?: string): string[] {
  const wanted = text.toLowerCase();
  const ranks: string[][] = [[], [], []];
  for (const choice of choices) {
    const at = choice.toLowerCase().indexOf(wanted);
    if (at >= 0) ranks[choice === (text || initial) ? 0 : at === 0 ? 1 : 2]?.push(choice);
  }
  return ranks.flat();
}

function Choice({ prompt: { message, choices, initial }, note, reply }: PromptProps<'choice'>) {
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const matches = useMemo(() => matchesOf(choices, text, initial), [choices, text]);
  const shown = matches.slice(0, MOST_CHOICES);
  useLayoutEffect(() => {
    document.getElementById(`pg-choice-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [active, text]);

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    setActive(Math.max(Math.min(active + step, shown.length - 1), 0));
  }

  return (
    <Modal
      title={message}
      cancel={() => reply()}
      submit={{ label: 'OK', run: () => reply(matches[active] ?? text) }}
      onKeyDown={onKeyDown}
    >
      <input
        type="text"
        role="combobox"
        aria-label={message}
        aria-expanded={matches.length > 0}
        aria-controls="pg-choices"
        aria-activedescendant={matches.length > 0 ? `pg-choice-${active}` : undefined}
        autocomplete="off"
        placeholder="Type part of a name"
        value={text}
        onInput={(event) => {
          setText(event.currentTarget.value);
          setActive(0);
        }}
      />
      <div
        id="pg-choices"
        class="pg-choices"
        role="listbox"
        aria-label="Choices"
        hidden={matches.length === 0}
      >
        {shown.map((choice, index) => (
          <button
            key={choice}
            id={`pg-choice-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onClick={() => reply(choice)}
          >
            {choice}
          </button>
        ))}
      </div>
      <Caution text={note} />
      <p class="pg-aside">
        {shown.length} of {choices.length.toLocaleString('en')}
      </p>
    </Modal>
  );
}
