import { useLayoutEffect, useRef } from 'preact/hooks';
import { focus, listId } from '../focus.js';
import type { PanelName } from '../session.js';
import { Console } from './console.js';
import { Button, Tabs } from './controls.js';
import { Destination } from './destination.js';
import { Details } from './details.js';
import { FileText } from './file-text.js';
import type { ViewProps } from './props.js';
import { Tidy } from './tidy.js';

const names: PanelName[] = ['Destination', 'Details', 'Tidy', 'File', 'Console'];

function backToList(): void {
  document.getElementById(listId)?.closest('.pg-card')?.scrollIntoView();
  focus(listId);
}

export function SidePanel({ session }: ViewProps) {
  const { panel, visit, reveal } = session.state;
  const card = useRef<HTMLElement>(null);
  // On a narrow screen it stands below the list.
  useLayoutEffect(() => {
    if (visit || reveal) card.current?.scrollIntoView({ block: 'nearest' });
  }, [visit, reveal]);

  return (
    <section ref={card} class="pg-card" aria-label="Panels">
      <p class="pg-back">
        <Button kind="link" onClick={backToList}>
          ↑ Back to the list
        </Button>
      </p>
      <Tabs
        label="Panels"
        names={names}
        current={names.indexOf(panel)}
        select={(index) => session.set({ panel: names[index] })}
      />
      <div class="pg-panel" role="tabpanel" aria-label={panel}>
        {panel === 'Destination' && <Destination session={session} />}
        {panel === 'Details' && <Details session={session} />}
        {panel === 'Tidy' && <Tidy session={session} />}
        {panel === 'File' && <FileText session={session} />}
        <Console session={session} hidden={panel !== 'Console'} />
      </div>
    </section>
  );
}
