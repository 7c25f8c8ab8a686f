import { countOf } from '../../bookmarks/list/state.js';
import { offerRepair } from '../actions/files.js';
import type { Notice } from '../session.js';
import { lacksEncoding, warningsOf } from '../work.js';
import { Button } from './controls.js';
import type { ViewProps } from './props.js';

const MOST_WARNINGS = 100;

export function Notices({ session }: ViewProps) {
  const { failure, advice, storageTrouble, encoding, list } = session.state;
  const dismiss = (notice: 'failure' | 'advice') => [
    { label: 'Dismiss', run: () => session.set({ [notice]: undefined }) },
  ];
  const choose = () => session.set({ dialog: { kind: 'encoding' } });
  return (
    <div class="pg-notices" aria-live="polite">
      {failure && <Banner tone="danger" {...failure} actions={dismiss('failure')} />}
      {advice && <Banner tone="info" {...advice} actions={dismiss('advice')} />}
      {storageTrouble && <Banner tone="warn" {...storageTrouble} />}
      {encoding && list.store.encoding !== 'utf-8' && !lacksEncoding(list.store) && (
        <Banner
          tone="info"
          message={`Read as ${encoding}.`}
          hint="The file does not say so itself, and Emacs may guess otherwise."
          actions={[
            { label: 'Change…', run: choose },
            { label: 'Convert to UTF-8', run: () => offerRepair(session) },
          ]}
        />
      )}
      <Warnings session={session} choose={choose} />
    </div>
  );
}

function Banner({ tone, message, hint, actions }: Notice & { tone: string }) {
  return (
    <div class={`pg-notice ${tone}`}>
      <p>
        <strong>{message}</strong> {hint}
      </p>
      {actions?.map(({ label, run }) => (
        <Button key={label} onClick={run}>
          {label}
        </Button>
      ))}
    </div>
  );
}

function Warnings({ session, choose }: ViewProps & { choose(): void }) {
  const file = session.state.list.store;
  const warnings = warningsOf(session.state);
  if (warnings.length === 0) return null;
  const needsEncoding = lacksEncoding(file);
  return (
    <div class="pg-notice warn">
      <ul aria-label="Warnings">
        {warnings.slice(0, MOST_WARNINGS).map(({ line, message, hint, code }, index) => (
          <li key={index}>
            <Button kind="link" onClick={() => session.set({ panel: 'File', reveal: { line } })}>
              Line {line}
            </Button>
            {message.replace(/^Line \d+/, '')} {code !== 'encoding' && <span>{hint}</span>}
          </li>
        ))}
        {warnings.length > MOST_WARNINGS && (
          <li>And {countOf(warnings.length - MOST_WARNINGS, 'more warning')}.</li>
        )}
      </ul>
      {needsEncoding && <Button onClick={choose}>Choose the encoding…</Button>}
      {warnings.some(({ code }) => code === 'merge-conflict') && (
        <Button kind="primary" onClick={() => session.set({ dialog: { kind: 'conflict' } })}>
          Merge the two sides…
        </Button>
      )}
      {warnings.some(({ repairable }) => repairable) && (
        <Button onClick={() => offerRepair(session)}>Repair</Button>
      )}
    </div>
  );
}
