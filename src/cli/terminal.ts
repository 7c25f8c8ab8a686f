import picocolors from 'picocolors';
import { type Line, renderLine } from './lines.js';

export interface Output {
  print(lines: Line[]): void;
  /** Write text as it is: it must be harmless already. */
  write(text: string): void;
  /** Settles when all that was written has left the process. */
  drained(): Promise<void>;
}

export const underGitHubActions = process.env.GITHUB_ACTIONS === 'true';

export const stdout = createOutput(process.stdout);
export const stderr = createOutput(process.stderr);

/** From now on only {@link stdout} reaches standard output: a config's `console.log` cannot. */
export function reserveStdout(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}

/** On a terminal, so that a new report does not run into the last. */
export function clearScreen(): void {
  if (process.stdout.isTTY && process.env.TERM !== 'dumb') stdout.write('\x1b[2J\x1b[H');
}

function createOutput(stream: NodeJS.WriteStream): Output {
  const write = stream.write.bind(stream);
  const colors = picocolors.createColors(wantsColor(stream));
  // A reader that stops early, as `head` does, is no fault.
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return {
    print(lines) {
      const text = lines
        .map(
          (line) => `${renderLine(line, (span, style) => (style ? colors[style](span) : span))}\n`,
        )
        .join('');
      write(underGitHubActions ? withoutWorkflowCommands(text) : text);
    },
    write,
    drained: () => new Promise((resolve) => write('', () => resolve())),
  };
}

function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return Boolean(stream.isTTY) && TERM !== 'dumb';
}

/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere. */
function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}
