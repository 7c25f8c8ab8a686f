import { useState } from 'preact/hooks';
import { bytesOf, encodingOf } from '../work.js';
import { Button } from './controls.js';
import type { ViewProps } from './props.js';

type Steps = Awaited<ReturnType<ViewProps['session']['site']['run']>>;

const setup = `const file = parseBookmarkFile(fileBytes, { encoding: fileEncoding });
const { bookmarks } = file;`;

const firstCode = `bookmarks.length
sortBookmarks(bookmarks, sortOrders['last-modified'])
  .slice(0, 3)
  .map((b) => b.name)`;

/** It stays mounted behind the other tabs, so that the results are kept. */
export function Console({ session, hidden }: ViewProps & { hidden: boolean }) {
  const { code = firstCode } = session.state;
  const [steps, setSteps] = useState<Steps | 'running'>([]);
  if (hidden) return null;

  const run = () =>
    session.attempt(async () => {
      const fileBytes = bytesOf(session.state.list.store);
      const values = { fileBytes, fileEncoding: encodingOf(fileBytes, session.state.encoding) };
      setSteps('running');
      setSteps(await session.site.run(code, { setup, values }));
    });

  return (
    <>
      <textarea
        class="pg-code"
        aria-label="Code"
        rows={6}
        spellcheck={false}
        autocapitalize="off"
        value={code}
        onInput={(event) => session.set({ code: event.currentTarget.value })}
        onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && run()}
      />
      <div class="pg-toolbar">
        <Button kind="primary" title="Ctrl+Enter" onClick={run}>
          Run
        </Button>
        <span class="pg-aside">
          The core is in scope, with copies of <code>file</code> and <code>bookmarks</code>.
        </span>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so keys must reach it */}
      <div class="pg-results" role="log" aria-label="Results" tabIndex={0}>
        {steps === 'running'
          ? 'Running…'
          : steps.map((step, index) => <Result key={index} {...step} />)}
      </div>
    </>
  );
}

function Result({ source, output, result, reason }: Steps[number]) {
  if (!output && !result && !reason) return null;
  const prefix: Record<string, string> = { value: '⇒ ', thrown: 'throws ' };
  return (
    <div>
      <pre class="pg-aside">{source}</pre>
      {output && <pre>{output}</pre>}
      {result && <pre class={result.kind}>{(prefix[result.kind] ?? '') + result.text}</pre>}
      {reason && <pre class="thrown">{reason}</pre>}
    </div>
  );
}
