// The TypeScript compiler. Its calls block, which is much the faster way to fetch files.
import { createRequire } from 'node:module';
import { dirname, join, toNamespacedPath } from 'node:path';
import type { RawCompilerOptions } from 'typescript/proto';
import type {
  API,
  ModuleResolver,
  Program,
  ResolveModuleNameCallback,
  Snapshot,
} from 'typescript/sync';
import { UsageError } from '../problem.js';
import { isWithin } from '../project/config/paths.js';
import { archivedFiles, foldersToSearch } from '../project/resolve/plug-n-play.js';
import type { Resolvable } from '../project/resolve/resolver.js';
import { createResolver, hasOwnRules } from '../project/resolve/resolver.js';
import type { Survey } from '../project/survey.js';

export interface ProgramOptions extends RawCompilerOptions {
  /** Each file's imports resolve as in the innermost of these that holds it, else as in the first. */
  projects?: (Resolvable & Pick<Survey, 'fingerprint'>)[];
}

/** Makes a program of files as they are on disk now, and of `virtual` ones. */
export type Compile = (
  rootFiles: string[],
  options: ProgramOptions,
  virtual?: [path: string, text: string][],
) => Program;

export interface Compiler {
  /** The programs of a `job` are kept until it is done again, which then parses only what changed. */
  use<Result>(job: string, work: (api: API, compile: Compile) => Result): Promise<Result>;
  dispose(): Promise<void>;
}

type Resolutions = Map<string, ReturnType<ResolveModuleNameCallback>>;

/** Enough for the options of every job on one project. */
const MAX_SETTINGS = 8;

export function createCompiler(): Compiler {
  let running: API | undefined;
  /** Looks up imports while the first waits in a callback. To ask the first then can deadlock. */
  let assistant: API | undefined;
  /** The compiler forgets a parsed file when no snapshot holds it. */
  const held = new Map<string, (Snapshot | ModuleResolver)[]>();
  /** An edit seldom changes what imports mean, and to look all of them up again takes long. */
  const resolutions = new Map<string, Resolutions>();

  function resolutionsUnder(settings: unknown): Resolutions {
    const key = JSON.stringify(settings);
    if (!resolutions.has(key) && resolutions.size >= MAX_SETTINGS) resolutions.clear();
    return resolutions.getOrInsert(key, new Map());
  }

  async function dispose(): Promise<void> {
    running?.close();
    assistant?.close();
    running = undefined;
    assistant = undefined;
    held.clear();
  }

  return {
    dispose,
    async use(job, work) {
      const [{ API }, { createFileSystemLayer, serverFS }] = await Promise.all([
        import('typescript/sync'),
        import('typescript/fs'),
      ]);
      const start = (): API =>
        new API({ tsserverPath: findBinary(), fs: archivedFiles(serverFS.useOS) });
      running ??= start();
      const api = running;
      const made: (Snapshot | ModuleResolver)[] = [];
      try {
        const result = work(api, (rootFiles, { projects = [], ...compilerOptions }, virtual) => {
          const files = {
            fileNotifications: { invalidateAll: true },
            fileSystem: virtual && createFileSystemLayer(virtual),
          };
          let moduleResolver: ModuleResolver | undefined;
          // A call for each import takes a third as long as all the rest of extraction.
          if (projects.some(hasOwnRules)) {
            assistant ??= start();
            const plain = assistant.createModuleResolver(compilerOptions);
            const view = assistant.createSnapshot(files);
            const known = resolutionsUnder([projects, compilerOptions]);
            moduleResolver = api.createModuleResolver(compilerOptions, {
              resolveModuleName: byProjectRules(projects, plain, view, known),
            });
            made.push(plain, view, moduleResolver);
          } else if (virtual) {
            const entries = projects.flatMap(({ entryPoints }) => entryPoints.map(asResolution));
            moduleResolver = api.createModuleResolver(compilerOptions, {
              moduleResolutions: { entries, fallback: 'resolve' },
            });
            made.push(moduleResolver);
          }
          const snapshot = api.createSnapshot({
            ...files,
            createPrograms: [{ rootFiles, compilerOptions, options: { moduleResolver } }],
          });
          made.unshift(snapshot);
          return snapshot.operation.createdPrograms[0];
        });
        for (const each of held.get(job) ?? []) each.dispose();
        held.set(job, made);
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

const asResolution = ({ specifier, typesFile }: Resolvable['entryPoints'][number]) => ({
  moduleName: specifier,
  result: { resolvedFileName: typesFile },
});

/** shortdoc depends on the package of each system's binary, which has no command and no code. */
function findBinary(): string {
  const system = `${process.platform}-${process.arch}`;
  const name = `@typescript/typescript-${system}`;
  try {
    const folder = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
    return toNamespacedPath(join(folder, 'lib', process.platform === 'win32' ? 'tsc.exe' : 'tsc'));
  } catch (cause) {
    throw new UsageError(
      `The TypeScript compiler for ${system} is not installed.`,
      `Install shortdoc again on this system, with its optional dependencies: ${name} is one.`,
      { cause },
    );
  }
}

/** What a project's own rule leaves open, such as a dependency, the compiler looks up as usual. */
function byProjectRules(
  projects: Resolvable[],
  plain: ModuleResolver,
  snapshot: Snapshot,
  known: Resolutions,
): ResolveModuleNameCallback {
  const resolvers = projects.map((project) => ({
    top: project.workspace.top,
    ...createResolver(project),
  }));
  const innermostFirst = resolvers.toSorted((a, b) => b.top.length - a.top.length);
  return (specifier, folder, mode) => {
    const key = `${mode}\0${folder}\0${specifier}`;
    if (known.has(key)) return known.get(key);
    const resolver = innermostFirst.find(({ top }) => isWithin(folder, top)) ?? resolvers[0];
    const found = resolver?.resolve(specifier, folder) ?? { specifier, folder };
    const resolved =
      'typesFile' in found
        ? { resolvedFileName: found.typesFile }
        : foldersToSearch(found)
            .map((from) => plain.resolveModuleName(found.specifier, from, mode, { snapshot }))
            .find(({ resolvedModule }) => resolvedModule)?.resolvedModule;
    known.set(key, resolved);
    return resolved;
  };
}
