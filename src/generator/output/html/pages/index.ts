import {
  apiAddress,
  changesAddress,
  groupAddress,
  homeAddress,
  notFoundAddress,
  playgroundAddress,
  symbolAddress,
} from '../../../addresses.js';
import type { Address } from '../../../model.js';
import { changesDocument } from '../../markdown/changes.js';
import { apiPage } from './api.js';
import type { PageContext } from './context.js';
import type { Draft } from './draft.js';
import { groupPage } from './group.js';
import { homePage } from './home.js';
import { headingLinks, manualPages } from './manual.js';
import { symbolPage } from './symbol/index.js';

/** Every page of the site by its address, each made when it is asked for. */
export function draftPages(context: PageContext): Map<Address, () => Draft> {
  const { site } = context;
  const drafts = manualPages(context);
  for (const symbol of site.symbols) {
    drafts.set(symbolAddress(symbol.id), () => symbolPage(symbol, context));
  }
  for (const [position, group] of site.groups.entries()) {
    drafts.set(groupAddress(group.slug), () => groupPage(group, position, context));
  }
  const changes = changesDocument(site);
  if (changes) {
    const title = `Changes in ${site.versions?.changes?.version}`;
    drafts.set(changesAddress, () => ({
      address: changesAddress,
      title,
      description: '',
      contents: headingLinks(changes.headings),
      body: { kind: 'changes', title, blocks: context.prose.document(changes), neighbours: {} },
    }));
  }
  const { title, description = `Try ${site.package.name} in your browser.` } = site.playground;
  const links = [
    { text: 'Home', address: homeAddress },
    { text: 'All exports', address: apiAddress },
  ];
  return drafts
    .set(apiAddress, () => apiPage(context))
    .set(homeAddress, () => homePage(context))
    .set(playgroundAddress, () => ({
      address: playgroundAddress,
      title,
      description,
      body: { kind: 'playground', title, description },
    }))
    .set(notFoundAddress, () => ({
      address: notFoundAddress,
      title: 'Page not found',
      description: '',
      body: { kind: 'not-found', links },
    }));
}
