// Declares the command line. Each command is loaded only when it runs, so that help is quick.
import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { domainFlag, filled, repeated, whole } from './inputs/flags.js';
import { tell } from './terminal/output.js';
import { hidePasswords } from './terminal/passwords.js';
import { safe } from './terminal/safe-text.js';

const LOG = 'a SQLite file, a postgres:// URL, a log file (gzipped or not), or - for standard input';

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  annal ${line}`).join('\n')}`;
}

function storeFlag(description: string): Option {
  return new Option('--db <store>', description).env('ANNAL_DB').argParser(filled).makeOptionMandatory();
}

export function createProgram(): Command {
  const program = new Command('annal')
    .description('Serve a domain, and replay, inspect, compare, verify and move its event log.')
    .version(createRequire(import.meta.url)('../package.json').version)
    .exitOverride()
    .configureOutput({
      outputError: (message) => tell(hidePasswords(message).trimEnd().split('\n').map(safe).join('\n')),
    })
    .showHelpAfterError('Add --help to see how it is used.')
    .addHelpText(
      'after',
      `${examples(
        'serve --domain src/domain.ts --db shop.db',
        'replay shop.db --domain src/domain.ts --id 1001 --steps',
        'diff shop.db --domain ../live/src/domain.ts --against src/domain.ts',
        'export shop.db | gzip > shop.jsonl.gz',
      )}\n\nExit status: 0 on success, 1 for a failure or a finding, 2 for wrong usage.`,
    );

  program
    .command('serve')
    .summary('serve the HTTP API and the explorer')
    .description('Serve the HTTP API and the explorer. With ANNAL_TOKEN set, requests need it as a bearer token.')
    .addOption(domainFlag().makeOptionMandatory())
    .addOption(storeFlag('a SQLite file or a postgres:// URL; created if it is missing'))
    .addOption(
      new Option('-p, --port <number>', '0 for any free port').env('PORT').argParser(whole(0, 65_535)).default(3000),
    )
    .option('--host <address>', 'the address to listen on', filled, '127.0.0.1')
    .option('--allow-unauthenticated', 'let other machines in without ANNAL_TOKEN')
    .option('--allowed-host <name>', 'a host name to answer to; repeat for more', repeated)
    .option('--cors <origin>', 'an origin whose pages may use the API; repeat for more', repeated)
    .option('--rate-limit <number>', 'requests a minute from one client address', whole(1))
    .option('--trust-proxy <address>', 'a proxy or subnet whose X-Forwarded-For counts; repeat for more', repeated)
    .option('--log-requests', 'log each request to standard error, as JSON')
    .option('--no-explorer', 'serve the API alone')
    .option('--no-reactions', 'leave reactions to another process')
    .addHelpText(
      'after',
      examples(
        'serve --domain src/domain.ts --db shop.db',
        'serve --domain src/domain.ts --db postgres://shop@localhost/shop --port 8080',
      ),
    )
    .action(async (flags) => (await import('./commands/serve.js')).serveCommand(flags));

  program
    .command('replay')
    .summary('fold a log into states or view rows')
    .description('Fold a log from its first event and print the states. Runs no reaction and reads no snapshot.')
    .argument('<log>', LOG, filled)
    .addOption(domainFlag().makeOptionMandatory())
    .option('--aggregate <name>', 'only this aggregate', filled)
    .option('--id <id>', 'only this id, shown in full', filled)
    .addOption(new Option('--view <name>', 'the rows of this view, in place of states').conflicts(['aggregate', 'id']))
    .option('--key <key>', 'only this row of the view, shown in full')
    .option('--until-position <number>', 'stop after this position', whole(0))
    .option('--until-time <time>', 'stop each aggregate before its first later event')
    .option('--steps', 'show each event and what it changed')
    .option('--json', 'print JSON Lines')
    .addHelpText(
      'after',
      examples(
        'replay shop.db --domain src/domain.ts',
        'replay shop.db --domain src/domain.ts --aggregate orders --id 1001 --steps',
        'replay shop.jsonl.gz --domain src/domain.ts --view sales --until-time 2026-01-31T23:59:59Z',
      ),
    )
    .action(async (log, flags) => (await import('./commands/replay.js')).replayCommand(log, flags));

  return program;
}
