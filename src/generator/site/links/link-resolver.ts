import { join, posix } from 'node:path';
import { decoded } from '../../addresses.js';
import type { Address } from '../../model.js';
import { error, type Fault, suggestion, warning } from '../../outline/report.js';
import { slugOf, uniqueNames } from '../../outline/slugs.js';
import type { Config } from '../../project/config/config.js';
import { pathChecker, repositoryUrl } from './repository-files.js';

/** A page, and for each anchor that a link may name, the one that it has there. */
export interface LinkTarget {
  address: Address;
  anchors: Map<string, string>;
}

/** The pages of the site, by address and by the Markdown file that they come from. */
export interface LinkTargets {
  pages: Map<Address, LinkTarget>;
  files: Map<string, LinkTarget>;
}

/** An image to copy into the site. */
export interface Asset {
  /** An absolute path. */
  file: string;
  address: Address;
}

export interface LinkResolver {
  /** Where a link in the file `from` leads on the site, or why it leads nowhere. */
  resolve(link: { url: string; image: boolean }, from: string): string | Fault;
  /** The images of the links resolved so far. */
  assets(): Asset[];
}

const isExternal = (url: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);

const media = /\.(a?png|jpe?g|gif|svg|webp|avif|ico|bmp|mp4|webm)$/i;

export function linkResolver(config: Config, targets: LinkTargets): LinkResolver {
  const checkPath = pathChecker(config.root);
  const assets = new Map<string, Asset>();
  const uniqueImage = uniqueNames();

  function copy(file: string): Address {
    const { name, ext } = posix.parse(file);
    const asset = assets.get(file) ?? {
      file: join(config.root, file),
      address: `/images/${uniqueImage(slugOf(name, 'image'))}${ext.toLowerCase()}`,
    };
    assets.set(file, asset);
    return asset.address;
  }

  function findPage(path: string, file: string, from: string): LinkTarget | undefined {
    const index = ['index.md', 'README.md'].map((name) => posix.join(file, name));
    const source = [file, `${file}.md`, ...index].find((name) => targets.files.has(name));
    if (source) return targets.files.get(source);
    const here = targets.files.get(from)?.address;
    if (!here && !path.startsWith('/')) return undefined;
    const address = posix.resolve(here ?? '/', path);
    return targets.pages.get(address) ?? targets.pages.get(`${address}/`);
  }

  function resolve({ url, image }: { url: string; image: boolean }, from: string): string | Fault {
    if (isExternal(url)) return url;
    const [, path = '', fragment = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url)?.map(decoded) ?? [];
    const file = path ? posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path) : from;
    const page = image ? undefined : (targets.pages.get(path) ?? findPage(path, file, from));
    if (page) return anchorOn(page, fragment, url);
    const mismatch = checkPath(file);
    if (mismatch || !path) {
      const hint =
        path.startsWith('/') && !image
          ? suggestion(path, targets.pages.keys(), 'Name a page of the site or a file.')
          : suggestion(
              mismatch?.segment ?? '',
              mismatch?.siblings ?? [],
              `There is no \`${file}\`; a path starts from the file that holds the link.`,
            );
      return error(
        'broken-link',
        `The ${image ? 'image' : 'link'} \`${url}\` leads nowhere.`,
        hint,
      );
    }
    if (media.test(file)) return copy(file);
    const source = image ? undefined : repositoryUrl(config, file, fragment);
    if (source) return source;
    return warning(
      'unpublished-file',
      `\`${file}\` is not part of the site, so only the text of the link is shown.`,
      'Set `repository` in package.json, or `sourceLinks` in the config.',
    );
  }

  return { resolve, assets: () => [...assets.values()] };
}

function anchorOn({ address, anchors }: LinkTarget, fragment: string, url: string): string | Fault {
  const anchor = anchors.get(fragment) ?? anchors.get(fragment.replace(/^user-content-/, ''));
  if (anchor) return `${address}#${anchor}`;
  if (anchor === '' || fragment === '' || fragment === 'top') return address;
  return error(
    'broken-link',
    `The link \`${url}\` names an anchor that its page does not have.`,
    suggestion(fragment, anchors.keys(), 'Name a heading, in lower case with hyphens for spaces.'),
  );
}
