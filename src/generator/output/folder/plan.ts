// Works out what must change in the output folder, and changes nothing.
import { accessSync, constants, lstatSync, type Stats } from 'node:fs';
import { join, posix } from 'node:path';
import { digestOnDisk, type WrittenFiles } from './record.js';
import { inTheWay } from './refusals.js';

/** Paths are from the folder, with forward slashes. */
export interface Plan {
  /** Files that are missing or differ. */
  write: string[];
  /** What to move in, in order: those files, or the new folders that hold them. */
  move: string[];
  /** Files of the old site that the new one lacks. */
  remove: string[];
  /** Of `remove`, those that go first: where case is ignored, a new file needs their name. */
  displace: string[];
  /** The new record. A file that was already there and is the same remains its author's. */
  record: WrittenFiles;
}

export function planWriting(folder: string, old: WrittenFiles, wanted: WrittenFiles): Plan {
  const isRealFolder = folderTest(folder);
  // A file that somebody has edited since is theirs now.
  const remove = [...old]
    .filter(([path]) => !wanted.has(path) && isRealFolder(posix.dirname(path)))
    .filter(([path, sum]) => digestOnDisk(join(folder, path)) === sum)
    .map(([path]) => path);
  const byLowerCase = new Map(remove.map((path) => [path.toLowerCase(), path]));
  const plan: Plan = { write: [], move: [], remove, displace: [], record: new Map(wanted) };
  const [added, blocked] = [new Set<string>(), new Set<string>()];

  for (const [path, sum] of wanted) {
    // The file itself, or else the first folder on its way that is missing or is no folder.
    let top = path;
    while (!isRealFolder(posix.dirname(top))) top = posix.dirname(top);
    const found = statOf(folder, top);
    const twin = byLowerCase.get(path.toLowerCase());
    if (!found) {
      added.add(top);
    } else if (top !== path || !found.isFile()) {
      blocked.add(top);
    } else if (twin && statOf(folder, twin)?.ino === found.ino) {
      plan.displace.push(twin);
      plan.move.push(path);
    } else if (digestOnDisk(join(folder, path)) === sum) {
      if (!old.has(path)) plan.record.delete(path);
      continue;
    } else if (old.has(path)) {
      plan.move.push(path);
    } else {
      blocked.add(path);
    }
    plan.write.push(path);
  }
  if (blocked.size > 0) throw inTheWay(folder, [...blocked].sort());
  // What is new goes first, so that no page of the old site or the new one has a dead link.
  plan.move.unshift(...added);
  for (const parent of new Set([...plan.move, ...remove].map(posix.dirname))) {
    accessSync(join(folder, parent), constants.W_OK);
  }
  return plan;
}

const statOf = (folder: string, path: string): Stats | undefined =>
  lstatSync(join(folder, path), { throwIfNoEntry: false });

/** Whether a path is a folder that is reached through no link, which might lead anywhere. */
function folderTest(folder: string): (path: string) => boolean {
  const known = new Map([['.', true]]);
  return function isRealFolder(path): boolean {
    const answer =
      known.get(path) ??
      (isRealFolder(posix.dirname(path)) && statOf(folder, path)?.isDirectory() === true);
    known.set(path, answer);
    return answer;
  };
}
