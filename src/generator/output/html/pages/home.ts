import { apiAddress, homeAddress, playgroundAddress } from '../../../addresses.js';
import { counted } from '../../../counted.js';
import type { Site } from '../../../model.js';
import { entriesOf, type PageContext } from './context.js';
import type { Draft } from './draft.js';
import { entryView } from './entry.js';
import { documentViews } from './example.js';
import { groupLink, groupSummary } from './group.js';

const namesOnCard = 8;

function figuresOf({ symbols, examples }: Site): string[] {
  const statuses = Object.values(examples).flatMap(({ steps }) => steps.map((one) => one.status));
  const ran = statuses.filter((status) => status && status !== 'not-run').length;
  const verified = statuses.filter((status) => status === 'verified').length;
  return [
    counted(symbols.length, 'export'),
    ...(ran > 0 ? [`${counted(ran, 'result')} computed by running the code`] : []),
    ...(verified > 0 ? [`${counted(verified, 'claim')} verified`] : []),
  ];
}

export function homePage(context: PageContext): Draft {
  const { site } = context;
  const [firstPage] = site.manual.pages;
  return {
    address: homeAddress,
    title: site.title,
    description: site.description,
    body: {
      kind: 'home',
      title: site.title,
      description: site.description,
      packageName: site.package.name,
      actions: [
        ...(firstPage ? [{ text: 'Get started', address: firstPage.address }] : []),
        { text: 'Reference', address: apiAddress },
        { text: 'Playground', address: playgroundAddress },
      ],
      showcase: site.home.showcase.map((entry) => ({
        ...entryView(entry, context),
        anchor: undefined,
        manual: undefined,
      })),
      figures: figuresOf(site),
      blocks: site.home.body ? documentViews(site.home.body, context) : [],
      groups: site.groups.map((group) => {
        const names = entriesOf(group).map((entry) => entry.name);
        return {
          link: groupLink(group),
          summary: groupSummary(group, context),
          names: names.slice(0, namesOnCard).join(', ') + (names.length > namesOnCard ? ', …' : ''),
          count: names.length,
        };
      }),
    },
  };
}
