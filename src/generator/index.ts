export { type BuildOptions, type BuildResult, build, type CheckOptions, check } from './api.js';
export type { CheckResult } from './check-result.js';
export type { Site } from './model.js';
export type { MountPlayground, PlaygroundContext } from './playground.js';
export { type Problem, UsageError } from './problem.js';
export { addFunction, defineConfig, type UserConfig } from './project/config/user-config.js';
