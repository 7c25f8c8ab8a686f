// Each `.case` file below this folder is a test of the compiled package. See README.md here.
import { testCases } from './run-case.js';

testCases(import.meta.dirname);
