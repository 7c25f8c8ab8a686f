import { apiAddress, homeAddress, playgroundAddress } from '../../../addresses.js';
import type { EntryPoint } from '../../../extract/library.js';
import type { Address } from '../../../model.js';
import { apiPage } from './api.js';
import type { PageContext } from './context.js';
import type { Draft } from './draft.js';
import { groupPage } from './group.js';
import { homePage } from './home.js';
import { manualPages } from './manual.js';
import { symbolPage } from './symbol.js';

export const notFoundAddress: Address = '/404.html';

/** Every page of the site, made one at a time so that few are in memory at once. */
export function* draftPages(
  context: PageContext,
  entries: EntryPoint[],
  playgroundTitle = 'Playground',
): Generator<Draft> {
  const { site } = context;
  const bySpecifier = new Map(entries.map((entry) => [entry.specifier, entry]));
  // Symbols come first: a broken link is reported where it is first seen, and these have a place.
  for (const symbol of site.symbols) yield symbolPage(symbol, bySpecifier, context);
  for (const [position, group] of site.groups.entries()) yield groupPage(group, position, context);
  yield* manualPages(context);
  yield apiPage(context);
  yield homePage(context);
  yield {
    address: playgroundAddress,
    title: playgroundTitle,
    description: `Try ${site.package.name} in your browser.`,
    body: { kind: 'playground', title: playgroundTitle },
  };
  const links = [
    { text: 'Home', address: homeAddress },
    { text: 'All exports', address: apiAddress },
  ];
  yield {
    address: notFoundAddress,
    title: 'Page not found',
    description: '',
    body: { kind: 'not-found', links },
  };
}
