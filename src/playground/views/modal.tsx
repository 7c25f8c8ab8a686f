import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focus, listId } from '../focus.js';
import { Button } from './controls.js';

interface ModalProps {
  title: string;
  children?: ComponentChildren;
  cancel(): void;
  /** The main button, which Enter presses too. */
  submit?: { label: string; run(): void; disabled?: boolean };
  /** Stands between Cancel and the main button. */
  extra?: ComponentChildren;
  width?: 'medium' | 'wide';
  onKeyDown?(event: KeyboardEvent): void;
}

export function Modal({ title, children, cancel, submit, extra, width, onKeyDown }: ModalProps) {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    const field = dialog?.querySelector<HTMLElement>('input, textarea, [type=submit]');
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
    return () => {
      dialog?.close();
      focus(listId);
    };
  }, []);

  const run = () => submit?.disabled || submit?.run();

  function keyDown(event: KeyboardEvent) {
    if (event.ctrlKey && event.key === 'g') cancel();
    else if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) run();
    else return onKeyDown?.(event);
    event.preventDefault();
  }

  return (
    <dialog
      ref={ref}
      class={`pg-dialog ${width ?? ''}`}
      aria-label={title}
      onCancel={cancel}
      onKeyDown={keyDown}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          run();
        }}
      >
        <h2>{title}</h2>
        {children}
        <footer class="pg-buttons">
          <Button onClick={cancel}>{submit ? 'Cancel' : 'Close'}</Button>
          {extra}
          {submit && (
            <button type="submit" class="pg-button primary" disabled={submit.disabled}>
              {submit.label}
            </button>
          )}
        </footer>
      </form>
    </dialog>
  );
}
