import { useState } from 'preact/hooks';
import { command } from '../actions/commands.js';
import { panesOf, rearrange } from '../actions/jumps.js';
import { configure } from '../actions/list.js';
import { describeTarget } from '../targets.js';
import { Button, Tabs } from './controls.js';
import type { ViewProps } from './props.js';
import { Window } from './window.js';

const layouts = {
  '': 'Side by side',
  vertical: 'Stacked',
  spiral: 'Spiral',
  'spiral left up': 'Spiral, the other way',
  'main-side': 'Main on the left',
  'main-side left': 'Main on the right',
  'main-side vertical': 'Main on top',
  'onetab spiral': 'Spiral in a new tab',
  'one-per-tab': 'A tab each',
};

const MOST_STEPS = 200;
const percent = (fraction: number) => `${fraction * 100}%`;

export function Destination({ session }: ViewProps) {
  const { visit, list } = session.state;
  const [chosenTab, selectTab] = useState(0);
  const current = chosenTab < (visit?.tabs.length ?? 0) ? chosenTab : 0;
  const windows = visit?.tabs[current]?.windows ?? [];
  const steps = windows.flatMap(({ item }) => item.trace);

  return (
    <>
      {visit?.newTabs && (
        <Tabs
          label="Opened bookmarks"
          names={visit.tabs.map(({ name }, index) => name ?? `Tab ${index + 1}`)}
          current={current}
          select={selectTab}
        />
      )}
      {visit ? (
        <div class="pg-frame">
          {windows.map(({ item, left, top, right, bottom }, index) => (
            <div
              key={`${current}-${index}`}
              class="pg-window"
              style={{ inset: [top, 1 - right, 1 - bottom, left].map(percent).join(' ') }}
            >
              <Window session={session} pane={item} />
            </div>
          ))}
        </div>
      ) : (
        <Welcome />
      )}
      {visit && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it
        <ol class="pg-trace" aria-label="What the handler did" tabIndex={0}>
          {steps.slice(0, MOST_STEPS).map((step, index) => (
            <li key={index}>{step}</li>
          ))}
          {steps.length > MOST_STEPS && <li>and {steps.length - MOST_STEPS} more steps</li>}
        </ol>
      )}
      <div class="pg-toolbar pg-footer">
        <Button describedBy="pg-target-open" onClick={() => command(session, 'open-several')}>
          Open together
        </Button>
        <span id="pg-target-open" class="pg-target">
          {describeTarget(list, 'open-several')}
        </span>
        <select
          aria-label="Layout"
          value={list.settings.layout.join(' ')}
          onChange={(event) => {
            configure(session, { layout: event.currentTarget.value.split(' ').filter(Boolean) });
            if (panesOf(visit).length > 1) rearrange(session);
          }}
        >
          {Object.entries(layouts).map(([options, label]) => (
            <option key={options} value={options}>
              {label}
            </option>
          ))}
        </select>
      </div>
    </>
  );
}

function Welcome() {
  return (
    <div class="pg-welcome">
      <h2>
        <span class="pg-when-wide">Click a name to jump</span>
        <span class="pg-when-narrow">Tap an arrow to jump</span>
      </h2>
      <p>
        In the editor Emacs, a bookmark remembers a place: a line of a file, a page of a PDF, a web
        address. Where it leads appears here.
      </p>
      <dl class="pg-when-wide">
        <dt>
          <kbd>↑</kbd> <kbd>↓</kbd>
        </dt>
        <dd>
          Move, and <kbd>Enter</kbd> to jump
        </dd>
        <dt>
          <kbd>m</kbd> <kbd>v</kbd>
        </dt>
        <dd>Mark a few, then open them together</dd>
        <dt>
          <kbd>s</kbd>
        </dt>
        <dd>Sort</dd>
        <dt>
          <kbd>?</kbd>
        </dt>
        <dd>See every command</dd>
      </dl>
      <p>
        To tidy your own file, choose Open or drop it on this page. It is usually{' '}
        <code>~/.emacs.d/bookmarks</code>.
      </p>
    </div>
  );
}
