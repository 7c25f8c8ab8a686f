import type { Address, Release, Site } from '../../../model.js';
import type { VersionsView } from '../pages/page.js';

/** Where a release has this page, as a way from this site's root; nothing if it has none. */
export function placeIn({ path, moved }: Release, address: Address): Address | undefined {
  const there = Object.hasOwn(moved, address) ? moved[address] : address;
  return there ? `/${path}${there.slice(1)}` : undefined;
}

/** The same page in each release, or else that release's home page. */
export function versionsView({ versions }: Site, address: Address): VersionsView | undefined {
  const releases = versions?.releases.map((release) => ({
    text: release.version,
    address: placeIn(release, address) ?? `/${release.path}`,
    current: release.path === '' ? ('true' as const) : undefined,
  }));
  const [newest] = releases ?? [];
  const own = releases?.find(({ current }) => current);
  if (!releases || !own) return undefined;
  return { version: own.text, releases, newest: own === newest ? undefined : newest };
}
