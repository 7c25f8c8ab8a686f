import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** What `npm run test:quick` leaves out: tests that drive another program, or build whole sites. */
const SLOW = [
  'test/{browser,cases,cli,content,hosts}/**',
  'test/{install,tutorial,workflows}*',
  'test/bookmarks/{file,housekeeping,lisp,node,position}/**',
  'test/generator/{api,rebuild,toolchain}.test.ts',
  'test/generator/examples/{bundle/**,sandbox/**,vary/**,evaluate*,split*,types-*,update*}',
  'test/generator/{extract/cache*,project/config/load*,site/live*,site/links-agree*}',
  'test/generator/outline/found/**',
  'test/generator/output/{folder/**,hosted*,render*}',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/fixtures/**', ...(mode === 'quick' ? SLOW : [])],
    setupFiles: ['test/seed.ts'],
    // Tests spend much of their time waiting for other processes, so no core is held back.
    maxWorkers: availableParallelism(),
    // Tests start compilers, Emacs and Chromium; these bounds only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
}));
