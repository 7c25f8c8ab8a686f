import { type Bundler, createBundler } from './bundler.js';
import { type Cache, createCache } from './cache.js';
import { createSandboxes, type Sandboxes } from './examples/run/sandbox/index.js';
import { type Compiler, createCompiler } from './extract/compiler.js';
import { createHighlighter, type Highlighter } from './output/html/highlight/index.js';

/** All that outlives a call. Each tool starts at its first use; a stage names those that it needs. */
export interface Toolchain {
  cache: Cache;
  bundler: Bundler;
  compiler: Compiler;
  sandboxes: Sandboxes;
  highlighter: Highlighter;
  /** Each starts again when it is needed. */
  endProcesses(): Promise<unknown>;
  /** Save the cache, and end every process. */
  dispose(): Promise<void>;
}

export function createToolchain(cacheFolder?: string): Toolchain {
  const cache = createCache(cacheFolder);
  const processes = {
    bundler: createBundler(),
    compiler: createCompiler(),
    sandboxes: createSandboxes(),
  };
  const endProcesses = (): Promise<unknown> =>
    Promise.all(Object.values(processes).map((tool) => tool.dispose()));
  return {
    cache,
    ...processes,
    highlighter: createHighlighter(),
    endProcesses,
    async dispose() {
      const ended = endProcesses();
      cache.save();
      await ended;
    },
  };
}

export async function withToolchain<Result>(
  { cacheFolder }: { cacheFolder?: string },
  work: (tools: Toolchain) => Promise<Result>,
): Promise<Result> {
  const tools = createToolchain(cacheFolder);
  try {
    return await work(tools);
  } finally {
    await tools.dispose();
  }
}
