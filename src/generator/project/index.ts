import type { Staged } from '../problem.js';
import type { Config } from './config/config.js';
import { type Entry, findEntries } from './entries/find-entries.js';
import { fingerprintOf } from './fingerprint.js';
import { type Manifest, readManifest } from './manifest.js';
import { buildsOf } from './tsconfig.js';

/** One of the packages of a site that has several. */
export interface SitePackage {
  name: string;
  version?: string;
  description?: string;
  /** From the root, with forward slashes. Empty for the package at the root. */
  folder: string;
}

/** The settings, and what the project's own files say. */
export interface Project extends Config {
  manifest: Manifest;
  /** Present when the site has several: the one at the root, then the others by name. */
  packages?: SitePackage[];
  /** The main one first. */
  entryPoints: Entry[];
  /** Changes whenever an import might resolve to another file. Part of every key in the cache. */
  fingerprint: string;
}

export function readProject(config: Config): Staged<Project> {
  const { root } = config;
  const fingerprint = fingerprintOf(config);
  const manifest = readManifest(root);
  const entries = findEntries(config, manifest, { root, builds: buildsOf(root) });
  return {
    value: { ...config, manifest, entryPoints: entries.value, fingerprint },
    problems: entries.problems,
  };
}
