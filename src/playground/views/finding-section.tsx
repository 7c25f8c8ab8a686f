import type { ComponentChildren } from 'preact';

interface SectionProps {
  title: string;
  count?: number;
  /** Whether what it counts needs no attention. */
  isCalm?: boolean;
  /** A link to the function of the core behind it. */
  source?: ComponentChildren;
  /** Shown only when something was found, as are the children. */
  remedy?: ComponentChildren;
  children?: ComponentChildren;
}

/** A heading with a count, what can be done about it, and what was found. */
export function FindingSection({ title, count, isCalm, source, remedy, children }: SectionProps) {
  return (
    <section class="pg-finding" aria-label={title}>
      <header>
        <h3>{title}</h3>
        {count !== undefined && (
          <span class={`pg-landing ${count > 0 && !isCalm ? 'moved' : 'exact'}`}>
            {count > 0 ? count.toLocaleString('en') : 'none'}
          </span>
        )}
        {source}
        <span class="pg-spacer" />
        {count !== 0 && remedy}
      </header>
      {count !== 0 && children}
    </section>
  );
}
