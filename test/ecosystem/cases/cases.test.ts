// The cases that install packages. See test/cases/README.md.
import { testCases } from '../../cases/run-case.js';

testCases(import.meta.dirname);
