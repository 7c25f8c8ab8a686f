import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { CheckedPage } from '../../../../test/generator/output/follow-links.js';
import { symbolAddress } from '../../addresses.js';
import type { Address, Site } from '../../model.js';
import { packageFile } from '../../package-file.js';
import type { RenderMemo } from '../memo.js';
import type { Html } from './markup.js';
import type { Draft } from './pages/draft.js';
import { obsoleteLabel } from './pages/entry.js';
import { notFoundAddress } from './pages/index.js';
import type { Frame, Page } from './pages/page.js';
import { type LinkedPage, relink, rootFrom } from './relink.js';

/** The module that Astro compiles the theme to. */
export function loadTheme(): Promise<{ render(page: Page): Promise<Html> }> {
  return import(pathToFileURL(packageFile('lib/theme/server.js')).href);
}

function obsoleteNotices({ symbols }: Site): Map<Address, string> {
  const names = new Map(symbols.map(({ id, name }) => [id, name]));
  const notices = new Map<Address, string>();
  for (const { id, members, obsolete } of symbols) {
    const replacement = names.get(obsolete?.replacement ?? '');
    const advice = replacement ? `; use ${replacement}` : '';
    if (obsolete) notices.set(symbolAddress(id), obsoleteLabel(obsolete) + advice);
    for (const member of members) {
      if (!member.obsolete) continue;
      notices.set(`${symbolAddress(id)}#${member.anchor}`, obsoleteLabel(member.obsolete));
    }
  }
  return notices;
}

const digest = (value: unknown): string =>
  createHash('sha1').update(JSON.stringify(value)).digest('base64');

export async function renderPages(
  site: Site,
  drafts: Iterable<Draft>,
  frameOf: (draft: Draft) => Frame,
  memo?: RenderMemo,
): Promise<(CheckedPage & LinkedPage)[]> {
  const theme = await loadTheme();
  const notices = obsoleteNotices(site);
  const noticesKey = digest([...notices]);
  const remembered = new Map<string, LinkedPage>();
  const pages = [];
  for (const draft of drafts) {
    const { address, source, body } = draft;
    const page = { frame: frameOf(draft), body };
    // The host shows the 404 page at any depth, so only there are links not relative.
    const root = address === notFoundAddress ? site.base : rootFrom(address);
    const key = memo?.pages ? digest([page, root, noticesKey]) : '';
    let linked = memo?.pages?.get(key);
    if (!linked) {
      linked = relink(await theme.render(page), root, notices);
      // Lets messages flow to and from Pagefind, which works meanwhile.
      await setImmediate();
    }
    remembered.set(key, linked);
    pages.push({ address, source, ...linked });
  }
  if (memo?.pages) memo.pages = remembered;
  return pages;
}
