// One toolchain for a test file, with a cache in memory only.
import { afterAll } from 'vitest';
import { createToolchain } from '../src/generator/toolchain.js';

export const tools = createToolchain();

afterAll(() => tools.dispose());
