// A page holds only the part of the site's tree that is near it. This draws the whole.
import {
  type Branch,
  keyOf,
  treeAddress,
  treeHtml,
} from '../../generator/output/html/navigation/branch.js';
import { element, urlOf, withSessionStorage } from './dom.js';
import { filterTree } from './filter-tree.js';
import type { Hit } from './search/matches.js';

const storageKey = `shortdoc-sidebar:${urlOf('/')}`;

/** How the reader left the sidebar on the last page. */
interface Kept {
  unfolded: string[];
  scrollTop: number;
}

const keysOf = (branches: Branch[], above: string): string[] =>
  branches.flatMap((branch) => {
    const key = keyOf(branch, above);
    return branch.children ? [key, ...keysOf(branch.children, key)] : [];
  });

function revealCurrentPage(sidebar: HTMLElement): void {
  const box = sidebar.querySelector('[aria-current="page"]')?.getBoundingClientRect();
  const { top, height } = sidebar.getBoundingClientRect();
  if (box && (box.top < top + 60 || box.bottom > top + height - 60)) {
    sidebar.scrollTop += box.top - top - height / 2;
  }
}

/** The filter still narrows the tree if the search cannot be loaded. */
async function hitsFor(query: string): Promise<Hit[]> {
  try {
    const { good, slight } = await (await import('./search/find.js')).findNames(query);
    return good.length > 0 ? good : slight;
  } catch {
    return [];
  }
}

export async function startSidebar(sidebar: HTMLElement): Promise<void> {
  const holder = sidebar.querySelector('.sd-tree') as HTMLElement;
  const filter = sidebar.querySelector('input') as HTMLInputElement;
  const tree: Branch[] = await (await fetch(urlOf(treeAddress))).json();
  const kept: Kept | undefined = withSessionStorage((storage) =>
    JSON.parse(storage.getItem(storageKey) ?? 'null'),
  );
  const unfolded = new Set(kept?.unfolded);
  const onTheWay = [...holder.querySelectorAll<HTMLElement>('[aria-expanded="true"]')];
  const open = new Set([...unfolded, ...onTheWay.map(({ dataset }) => dataset.fold ?? '')]);
  let shown = { tree, open, note: '' };

  function draw(): void {
    const current = sidebar.dataset.address ?? '';
    const isOpen = (key: string): boolean => shown.open.has(key);
    holder.innerHTML = treeHtml(shown.tree, { current, isOpen, href: urlOf });
    holder.append(element('div', { role: 'status' }, shown.note));
  }

  async function applyFilter(): Promise<void> {
    const query = filter.value.trim();
    const hits = query ? await hitsFor(query) : [];
    if (query !== filter.value.trim()) return;
    const found = query ? filterTree(tree, query, hits) : undefined;
    const keys = found?.tree.flatMap(({ text, children = [] }) => keysOf(children, text));
    const opened = keys?.filter((key) => !found?.folded.has(key));
    shown = found ? { ...found, open: new Set(opened) } : { tree, open, note: '' };
    draw();
  }

  holder.addEventListener('click', ({ target }) => {
    const key = (target as HTMLElement).dataset.fold;
    if (key === undefined) return;
    if (shown.open.delete(key)) unfolded.delete(key);
    else for (const keys of [shown.open, unfolded]) keys.add(key);
    draw();
    holder.querySelector<HTMLElement>(`[data-fold="${CSS.escape(key)}"]`)?.focus();
  });
  filter.addEventListener('input', applyFilter);
  filter.addEventListener('keydown', async ({ key, isComposing }) => {
    if (key !== 'Enter' || isComposing) return;
    await applyFilter();
    holder.querySelector<HTMLElement>('li:not(:has(ul)) > a')?.click();
  });
  sidebar.addEventListener('toggle', () => revealCurrentPage(sidebar));
  addEventListener('pagehide', () => {
    const state: Kept = { unfolded: [...unfolded], scrollTop: sidebar.scrollTop };
    withSessionStorage((storage) => storage.setItem(storageKey, JSON.stringify(state)));
  });
  await applyFilter();
  sidebar.scrollTop = kept?.scrollTop ?? 0;
  revealCurrentPage(sidebar);
}
