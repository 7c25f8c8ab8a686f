import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Tests of the compiled package, through its command and in a browser. */
const CASES = ['test/{browser,cases,cli}/**/*.test.ts'];
/** Tests that install other tools, such as site generators and package managers, and drive them. */
const ECOSYSTEM = ['test/ecosystem/**/*.test.ts'];

const project = (name: string, include: string[], exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include, exclude: ['test/fixtures/**', ...exclude] },
});

export default defineConfig({
  test: {
    projects: [
      project('unit', ['test/**/*.test.ts'], [...CASES, ...ECOSYSTEM]),
      project('cases', CASES),
      project('ecosystem', ECOSYSTEM),
    ],
    setupFiles: ['test/seed.ts'],
    // Tests spend much of their time waiting for other processes, so no core is held back.
    maxWorkers: availableParallelism(),
    // Tests start compilers, Emacs and Chromium; these bounds only catch a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
