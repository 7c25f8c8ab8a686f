// Compiles the package to lib/. `npm run compile -- code` renews only the code that Node runs.
import { rmSync } from 'node:fs';
import { packagesOf, writeLockFile } from './bundled.js';
import { compileAstroFiles } from './compile-astro.js';
import { compileCode, compileDeclarations } from './compile-code.js';
import { compileLinks } from './compile-links.js';
import { compileAssets, compileRenderer, compileWorker } from './compile-theme.js';
import { writeNotices } from './notices.js';

if (process.argv[2] === 'code') {
  await Promise.all([compileCode(), compileWorker()]);
  compileLinks();
} else {
  rmSync('lib', { recursive: true, force: true });
  compileDeclarations();
  // Each step gives the files that it bundled.
  const forNode = [...(await compileCode()), ...(await compileRenderer()), ...compileLinks()];
  const forBrowsers = [
    ...(await compileAssets()),
    ...(await compileWorker()),
    ...(await compileAstroFiles()),
  ];
  const bundled = packagesOf([...forNode, ...forBrowsers]);
  writeLockFile('lib/bundled', bundled);
  writeNotices('lib/NOTICES.txt', bundled);
  writeNotices('lib/theme/assets/NOTICES.txt', packagesOf(forBrowsers));
}
