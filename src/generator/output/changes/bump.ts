import isGreater from 'semver/functions/gt.js';
import parse from 'semver/functions/parse.js';
import type { Change } from '../../model.js';

export type Bump = 'major' | 'minor' | 'patch';

/** The step in the version number that changes call for. Below 1.0.0 each counts one less, as in npm's ranges. */
export function bumpFor(changes: Change[], from: string | undefined): Bump | undefined {
  if (changes.length === 0) return undefined;
  const level = changes.some(({ breaking }) => breaking)
    ? 0
    : changes.some(({ kind }) => kind !== 'result')
      ? 1
      : 2;
  return (['major', 'minor', 'patch'] as const)[level + leadingZeros(from)] ?? 'patch';
}

function leadingZeros(version: string | undefined): number {
  const parsed = parse(version);
  if (!parsed || parsed.major > 0) return 0;
  return parsed.minor > 0 ? 1 : 2;
}

/** Whether going from one version number to the other warns of breaking changes. */
export function announcesBreak(from: string | undefined, to: string | undefined): boolean {
  const [old, current] = [parse(from), parse(to)];
  if (!old || !current || !isGreater(current, old)) return false;
  const kept = (['major', 'minor', 'patch'] as const).slice(0, leadingZeros(from) + 1);
  // A prerelease promises nothing.
  return old.prerelease.length > 0 || kept.some((part) => old[part] !== current[part]);
}
