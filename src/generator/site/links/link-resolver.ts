import { join, posix } from 'node:path';
import { decoded } from '../../addresses.js';
import { error, type Fault, suggestion, warning } from '../../faults.js';
import type { Address, ExampleSource } from '../../model.js';
import { type ApiNames, targetAddress } from '../../outline/api-names.js';
import { pathSlugOf, uniqueNames } from '../../outline/slugs.js';
import type { Project } from '../../project/index.js';
import {
  guessAnchor,
  guessFiles,
  guessPage,
  guessReference,
  imageFinder,
  spellingsOf,
} from './foreign-links.js';
import type { LinkTarget, LinkTargets } from './link-targets.js';
import { type Mismatch, pathChecker, repositoryUrl, unpackedUrl } from './repository-files.js';

/** An image to copy into the site. */
export interface Asset {
  /** An absolute path. */
  file: string;
  address: Address;
}

export interface WrittenLink {
  url: string;
  image: boolean;
  label: string;
  /** The file that holds it. */
  from: string;
  /** What was not written for shortdoc may follow the rules of GitHub or another generator. */
  origin: ExampleSource['origin'];
}

/** Where a link leads, what is amiss with it, or both. */
export interface Destination {
  url?: string;
  fault?: Fault;
}

export interface LinkResolver {
  resolve(link: WrittenLink): Destination;
  /** The images of the links resolved so far. */
  assets(): Asset[];
}

const external = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const media = /\.(a?png|jpe?g|gif|svg|webp|avif|ico|bmp|mp4|webm)$/i;

export function linkResolver(
  project: Project,
  targets: LinkTargets,
  names: ApiNames,
): LinkResolver {
  const checkPath = pathChecker(project.root);
  const assets = new Map<string, Asset>();
  const spelled = spellingsOf(names);
  const uniqueImage = uniqueNames();
  const findImage = imageFinder(project, targets);

  function copy(file: string): Address {
    const { name, ext } = posix.parse(file);
    const asset = assets.get(file) ?? {
      file: join(project.root, file),
      address: `/images/${uniqueImage(pathSlugOf(name, 'image'))}${ext.toLowerCase()}`,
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

  /** An export that is linked to its source, or to its page in another tool's reference. */
  function findExport(
    { label }: WrittenLink,
    path: string,
    file: string,
    fragment: string,
  ): Address | undefined {
    const named = names
      .get(label.replace(/`|\(\)/g, ''))
      ?.find(({ symbol }) => symbol.place.file === file);
    if (named) return targetAddress(named.symbol.id, named.member?.anchor);
    const isSource = !/\.(md|html)$/.test(file) && !checkPath(file);
    return isSource ? undefined : guessReference(path, fragment, names, spelled, targets);
  }

  function resolve(link: WrittenLink): Destination {
    const { url, image, from, origin } = link;
    const foreign = origin !== 'content';
    if (external.test(url)) return { url };
    const [, path = '', fragment = ''] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url)?.map(decoded) ?? [];
    const written = path
      ? posix.join(path.startsWith('/') ? '.' : posix.dirname(from), path)
      : from;
    if (!image) {
      const guess = (): LinkTarget | undefined =>
        foreign && path
          ? (targets.files.get(written) ?? guessPage(path, from, targets))
          : undefined;
      // A page of another site may have the address of one of ours, such as `/api`.
      const page =
        (origin === 'found' ? guess() : undefined) ??
        targets.pages.get(path) ??
        findPage(path, written, from) ??
        guess();
      if (page) return anchorOn(page, fragment, link);
      const address = foreign && findExport(link, path, written, fragment);
      if (address) return { url: address };
    }
    const files = [written, ...(foreign ? guessFiles(path, targets) : [])];
    const file =
      path &&
      (files.find((candidate) => !checkPath(candidate)) ??
        (foreign && media.test(path) ? findImage(path) : undefined));
    if (file && media.test(file)) return { url: copy(file) };
    const source = file && !image ? repositoryUrl(project, file, fragment) : undefined;
    const online =
      source ?? (origin === 'found' ? unpackedUrl(project, written, fragment, image) : undefined);
    if (online) return { url: online };
    return {
      fault: file ? unpublished(file) : broken(link, path, written, checkPath(written), targets),
    };
  }

  return { resolve, assets: () => [...assets.values()] };
}

function anchorOn(page: LinkTarget, fragment: string, { url, origin }: WrittenLink): Destination {
  const { address, anchors, moved, isHeir } = page;
  const anchor =
    anchors.get(fragment) ??
    anchors.get(fragment.replace(/^user-content-/, '')) ??
    (origin !== 'content' && fragment ? guessAnchor(page, fragment) : undefined);
  if (anchor) return { url: `${address}#${anchor}` };
  if (moved?.has(fragment)) return { url: moved.get(fragment) };
  if (anchor === '' || isHeir || /^(top|readme|)$/.test(fragment)) return { url: address };
  const fault = error(
    'broken-link',
    `The link \`${url}\` names an anchor that its page does not have.`,
    suggestion(fragment, anchors.keys(), 'Name a heading, in lower case with hyphens for spaces.'),
  );
  return { fault, url: origin === 'found' ? address : undefined };
}

function broken(
  { url, image }: WrittenLink,
  path: string,
  file: string,
  mismatch: Mismatch | undefined,
  { pages }: LinkTargets,
): Fault {
  const missing = `There is no \`${file}\`; a path starts from the file that holds the link.`;
  const hint =
    path.startsWith('/') && !image
      ? suggestion(path, pages.keys(), 'Name a page of the site or a file.')
      : suggestion(mismatch?.segment ?? '', mismatch?.siblings ?? [], missing);
  return error('broken-link', `The ${image ? 'image' : 'link'} \`${url}\` leads nowhere.`, hint);
}

const unpublished = (file: string): Fault =>
  warning(
    'unpublished-file',
    `\`${file}\` is not part of the site, so only the text of the link is shown.`,
    'Set `repository` in package.json, or `sourceLinks` in the config.',
  );
