import { apiAddress, homeAddress, playgroundAddress } from '../../../addresses.js';
import { counted } from '../../../counted.js';
import { groupBy } from '../../../group-by.js';
import type { Group, Site } from '../../../model.js';
import { escapeText } from '../markup.js';
import { withExamples } from './blocks.js';
import { entriesOf, type PageContext } from './context.js';
import type { Draft } from './draft.js';
import { entryView } from './entry.js';
import { groupLink, groupSummary } from './group.js';
import { headingLinks } from './manual.js';
import type { Card } from './page.js';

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

function namesOf(groups: Group[]): Pick<Card, 'names' | 'count'> {
  const names = groups.flatMap(entriesOf).map((entry) => entry.name);
  return {
    names: names.slice(0, namesOnCard).join(', ') + (names.length > namesOnCard ? ', …' : ''),
    count: names.length,
  };
}

/** A card for each group. A package is one card, unless it is so large that it has been divided. */
function cardsOf(context: PageContext): Card[] {
  const { groups, packages = [] } = context.site;
  const byPackage = groupBy(groups, (group) => [group.package ?? '']);
  return [...byPackage].flatMap(([name, own]) => {
    const whole = own.find(({ title }) => name && title.startsWith(name));
    const description = packages.find((each) => each.name === name)?.description ?? '';
    if (whole) {
      const link = { ...groupLink(whole), text: name };
      return [{ link, summary: escapeText(description), ...namesOf(own) }];
    }
    return own.map((group) => ({
      link: groupLink(group),
      summary: groupSummary(group, context) || escapeText(name),
      ...namesOf([group]),
    }));
  });
}

export function homePage(context: PageContext): Draft {
  const { site } = context;
  const { body, readme, start } = site.home;
  const blocks = body ? withExamples(context.prose.document(body), context) : '';
  const cards = cardsOf(context);
  const isByPackage = site.packages && cards.length <= site.packages.length;
  const cardsTitle = isByPackage ? 'Packages' : 'Groups';
  const headings = body?.headings.filter(({ depth }, index) => index > 0 || depth > 1) ?? [];
  return {
    contents: readme
      ? [...headingLinks(headings), { text: cardsTitle, address: '#sd-groups' }]
      : [],
    address: homeAddress,
    title: site.title,
    description: site.description,
    body: {
      kind: readme ? 'readme' : 'home',
      title: site.title,
      description: site.description,
      packageName: site.package.name,
      actions: [
        ...(start ? [{ text: 'Get started', address: start }] : []),
        { text: 'Reference', address: apiAddress },
        { text: 'Playground', address: playgroundAddress },
      ],
      showcase: site.home.showcase.map((entry) => ({
        ...entryView(entry, context),
        anchor: undefined,
        manual: undefined,
      })),
      figures: figuresOf(site),
      blocks,
      needsTitle: !/<h1[ >]/.test(blocks),
      cardsTitle,
      cards,
    },
  };
}
