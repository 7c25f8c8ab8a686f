// Examples go through three steps: they are planned, then run and put to the compiler, then judged.
export { judgeExamples, typesOf, whyNotCompiled } from './judge.js';
export { observeExamples, privateFilesOf } from './observe.js';
export { blockOf, type Planned, planExamples } from './programs.js';
