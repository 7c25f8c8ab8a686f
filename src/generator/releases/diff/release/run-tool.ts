import { spawn } from 'cross-spawn';
import { UsageError } from '../../../problem.js';

export interface Ended {
  ok: boolean;
  output: string;
  errors: string;
}

/** Runs `git` or `npm` with no shell, and with nothing to read. */
export function runTool(
  tool: 'git' | 'npm',
  args: string[],
  cwd: string,
  env: Record<string, string> = {},
): Promise<Ended> {
  return new Promise((resolve, reject) => {
    const child = spawn(tool, args, {
      cwd,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let [output, errors] = ['', ''];
    child.stdout?.setEncoding('utf8').on('data', (text) => {
      output += text;
    });
    child.stderr?.setEncoding('utf8').on('data', (text) => {
      errors += text;
    });
    child.on('error', (cause) =>
      reject(
        new UsageError(
          `${tool} could not be started.`,
          `Install ${tool}, or give the release as a folder.`,
          { cause },
        ),
      ),
    );
    child.on('close', (status) =>
      resolve({ ok: status === 0, output: output.trim(), errors: errors.trim() }),
    );
  });
}
