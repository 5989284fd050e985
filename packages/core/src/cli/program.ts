import manifest from '../../package.json' with { type: 'json' };
import { nearestName } from '../json/spelling.js';
import { SourceError } from '../openapi/source-file.js';
import { type CommandName, FLAGS_OF, type Invocation, readArguments } from './arguments.js';
import { check } from './check.js';
import { avro, upgrade } from './conversions.js';
import { Exit, Failure, Misuse } from './failure.js';
import { helpFor } from './help.js';
import { type ProcessIo, Terminal } from './terminal.js';
import { types } from './types/command.js';
import { validate } from './validate.js';

type Command = (invocation: Invocation, terminal: Terminal) => Promise<number>;

const COMMANDS: Readonly<Record<CommandName, Command>> = { validate, check, upgrade, avro, types };

/** Runs a command line, and resolves to its exit code. */
export async function run(args: readonly string[], io: ProcessIo): Promise<number> {
  const terminal = new Terminal(io);
  try {
    const code = await dispatch(args, terminal);
    await terminal.flush();
    return code;
  } catch (error) {
    // Even a bug in this program must not exit with 1, which says that the data is invalid.
    const isExpected = error instanceof Failure || error instanceof SourceError;
    await terminal.flush().catch(() => {});
    const lines = isExpected ? [error.message] : `${(error as Error)?.stack ?? error}`.split('\n');
    for (const line of lines) terminal.complain(`routepact: ${line}`);
    if (error instanceof Misuse) terminal.complain('Run "routepact --help" for the commands and their flags.');
    return Exit.trouble;
  }
}

async function dispatch([first, ...rest]: readonly string[], terminal: Terminal): Promise<number> {
  const show = (text: string) => {
    terminal.print(text);
    return Exit.valid;
  };
  if (first === '--version' || first === '-v') return show(manifest.version);
  if (first === '--help' || first === '-h' || first === 'help') {
    return show(helpFor(rest[0] === undefined ? undefined : commandNamed(rest[0])));
  }
  const name = commandNamed(first);
  const invocation = readArguments(name, rest);
  return invocation.flags.help ? show(helpFor(name)) : COMMANDS[name](invocation, terminal);
}

function commandNamed(word: string | undefined): CommandName {
  const names = Object.keys(FLAGS_OF);
  if (word !== undefined && names.includes(word)) return word as CommandName;
  const list = `The commands are ${names.join(', ')}.`;
  if (word === undefined || word.startsWith('-')) throw new Misuse(`Name a command first. ${list}`);
  const near = nearestName(word, names);
  throw new Misuse(`Unknown command "${word}". ${near ? `Did you mean "${near}"?` : list}`);
}
