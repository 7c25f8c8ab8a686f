import { join } from 'node:path';
import type { Config } from './config/config.js';

/** The files and folders that the settings say to read. They need not exist. */
export function namedInputs(config: Config): string[] {
  const { file, content, manual = [], prelude, css, logo, playground, readme, docs } = config;
  const written = ['groups', 'manual', 'index.md'].map((name) => join(content, name));
  return [
    file,
    ...written,
    ...manual,
    prelude,
    config.printer,
    ...css,
    logo,
    playground?.entry,
    readme,
    docs,
    ...(config.documents ?? []),
    ...(config.typedoc?.files ?? []),
  ].filter((path) => typeof path === 'string');
}
