// The TypeScript compiler. Its calls block, which is much the faster way to fetch files.
import type { RawCompilerOptions } from 'typescript/proto';
import type { API, Program, Snapshot } from 'typescript/sync';

/** Makes a program of files as they are on disk now, and of `virtual` ones. */
export type Compile = (
  rootFiles: string[],
  options: RawCompilerOptions,
  virtual?: [path: string, text: string][],
) => Program;

export interface Compiler {
  /** The programs of a `job` are kept until it is done again, which then parses only what changed. */
  use<Result>(job: string, work: (api: API, compile: Compile) => Result): Promise<Result>;
  dispose(): Promise<void>;
}

export function createCompiler(): Compiler {
  let running: API | undefined;
  /** The compiler forgets a parsed file when no snapshot holds it. */
  const held = new Map<string, Snapshot[]>();

  async function dispose(): Promise<void> {
    running?.close();
    running = undefined;
    held.clear();
  }

  return {
    dispose,
    async use(job, work) {
      const [{ API }, { createFileSystemLayer }] = await Promise.all([
        import('typescript/sync'),
        import('typescript/fs'),
      ]);
      running ??= new API({});
      const api = running;
      const snapshots: Snapshot[] = [];
      try {
        const result = work(api, (rootFiles, compilerOptions, virtual) => {
          const snapshot = api.createSnapshot({
            fileNotifications: { invalidateAll: true },
            fileSystem: virtual && createFileSystemLayer(virtual),
            createPrograms: [{ rootFiles, compilerOptions }],
          });
          snapshots.push(snapshot);
          return snapshot.operation.createdPrograms[0];
        });
        for (const snapshot of held.get(job) ?? []) snapshot.dispose();
        held.set(job, snapshots);
        api.clearSourceFileCache();
        return result;
      } catch (error) {
        // The process may have died; the next call starts another.
        await dispose();
        throw error;
      }
    },
  };
}
