import { readFileSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { packageFile } from '../generator/package-file.js';
import { type ExitStatus, exitStatus } from './exit-status.js';
import { harmless } from './lines.js';
import { failureLines } from './report/failure.js';
import { stderr } from './terminal.js';

/** Run one call of the command line. */
export async function run(args: string[]): Promise<ExitStatus> {
  let status: ExitStatus = exitStatus.fine;
  try {
    await createProgram((ended) => {
      status = ended;
    }).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    // Commander has printed its own message, and ends --help and --version by throwing too.
    if (error instanceof CommanderError)
      return error.exitCode ? exitStatus.cannotRun : exitStatus.fine;
    stderr.print(failureLines(error));
    return exitStatus.cannotRun;
  }
}

const PATH = ['[path]', 'a package folder or an entry file', '.'] as const;
const STRICT = ['--strict', 'make every warning an error'] as const;
const NO_CACHE = ['--no-cache', 'neither read nor keep the results of earlier runs'] as const;

function createProgram(finish: (status: ExitStatus) => void): Command {
  const { version, description } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  const program = new Command('shortdoc')
    .description(description)
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help of a command')
    .addHelpText(
      'after',
      '\nExit status: 0 fine, 1 problems in the documentation, 2 a wrong call or config.',
    )
    .showHelpAfterError('Run `shortdoc --help` for the commands and their options.')
    .configureOutput({ outputError: (text, write) => write(harmless(text)) })
    .exitOverride();

  // A command's code is loaded only when it is called.
  const action =
    <Args extends unknown[]>(load: () => Promise<{ run(...args: Args): Promise<ExitStatus> }>) =>
    async (...args: Args): Promise<void> =>
      finish(await (await load()).run(...args));

  program
    .command('build')
    .description('run the examples and write the site')
    .argument(...PATH)
    .option('--out <dir>', 'where the site goes (default: dist, or site if the package uses dist)')
    .addOption(
      new Option('--format <format>', 'a site of its own, or pages for one that you have').choices([
        'html',
        'markdown',
      ]),
    )
    .addOption(
      new Option(
        '--host <name>',
        'the generator that Markdown pages are for (default: the one around --out)',
      ).choices(['vitepress', 'docusaurus', 'starlight']),
    )
    .option('--base <path>', 'the path that the site is served under, such as /sub/path/')
    .option('--url <address>', 'the public address of the site; implies the base')
    .option(...STRICT)
    .option(...NO_CACHE)
    .action(action(() => import('./commands/build.js')));
  program
    .command('check')
    .description('run the examples and report wrong claims and coverage')
    .argument(...PATH)
    .option('--json', 'print symbols, results and problems as JSON')
    .addOption(
      new Option('--reporter <name>', 'print one line a problem, for editors, or JUnit XML, for CI')
        .choices(['line', 'junit'])
        .conflicts('json'),
    )
    .option('--only <what...>', 'check only these files, folders and exports')
    .option('--update', 'rewrite wrong claims in place, and fill in each empty `// =>`')
    .option('--update-baseline', "record today's problems, so that only new ones fail")
    .addOption(new Option('--watch', 'check again after each save').conflicts('updateBaseline'))
    .option('--coverage', 'list the exports that lack documentation, an example or a group')
    .option('--unchecked', 'list the claims that were not compared, with the reason for each')
    .option(...STRICT)
    .option(...NO_CACHE)
    .action(action(() => import('./commands/check.js')));
  program
    .command('diff')
    .description('list what changed between two releases, results included')
    .argument('<old>', 'a folder, a git ref, a tarball, or a published version: npm:name@1.2.3')
    .argument('[new]', 'the same; by default the working copy', '.')
    .addOption(new Option('--json', 'print the changes as JSON').conflicts('markdown'))
    .option('--markdown', 'print the changes as Markdown, for release notes or a pull request')
    .option('--strict', 'exit 1 for a breaking change that the version number does not announce')
    .option(...NO_CACHE)
    .action(action(() => import('./commands/diff.js')));
  program
    .command('dev')
    .description('serve the site on this machine, and rebuild it at each change')
    .argument(...PATH)
    .option(
      '--port <n>',
      'the port to listen on (default: the first free one from 4321)',
      parsePort,
    )
    .action(action(() => import('./commands/dev.js')));
  program
    .command('show')
    .description('print an export or a group, with the results of its examples')
    .argument('<name>', 'the name of an export or member, or the title or slug of a group')
    .argument(...PATH)
    .option(...NO_CACHE)
    .action(action(() => import('./commands/show.js')));
  program
    .command('apropos')
    .description('list the exports whose name or summary matches')
    .argument('<pattern...>', 'a word, several words, or a regular expression')
    .action(action(() => import('./commands/apropos.js')));
  program
    .command('init')
    .description(
      'write a config, a first group file, a baseline, and a workflow that checks and publishes',
    )
    .argument(...PATH)
    .option(...NO_CACHE)
    .action(action(() => import('./commands/init.js')));
  program
    .command('from-tests')
    .description('write the examples that are drawn from the tests as group files, to edit')
    .argument(...PATH)
    .option(...NO_CACHE)
    .action(action(() => import('./commands/from-tests.js')));
  return program;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}
