// The links that the config puts on every page: those of the header, and those in the footer.

import type { Fault } from '../../faults.js';
import type { Link, Site } from '../../model.js';
import { packagePath } from '../../project/paths.js';
import { placeNear } from './place-near.js';
import { type Linking, resolveText } from './resolve-prose.js';

export function resolveSettings(linking: Linking): Pick<Site, 'links' | 'footer'> {
  const { root, file: config = root, links, footer } = linking.project;
  const file = packagePath(root, config);
  const place = { file, line: 1 };
  const report = (setting: string, written: string, fault: Fault): void => {
    const message = `In \`${setting}\`: ${fault.message}`;
    linking.problems.push({ ...fault, ...placeNear(root, place, written), message });
  };
  const resolveLink = ({ text, address }: Link): Link[] => {
    const written = { url: address, image: false, label: text, from: file };
    const { url, fault } = linking.links.resolve({ ...written, origin: 'content' });
    if (fault) report('links', address, fault);
    return url ? [{ text, address: url }] : [];
  };
  const markdown =
    footer &&
    resolveText(footer, { file, origin: 'content' }, linking, (offset, fault) =>
      report('footer', footer.slice(offset), fault),
    );
  if (markdown) linking.texts.push({ markdown, place });
  return { links: links?.flatMap(resolveLink), footer: markdown };
}
