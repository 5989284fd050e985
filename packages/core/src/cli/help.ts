import { type CommandName, FLAGS_OF, type Flag } from './arguments.js';

const USAGE: Readonly<Record<CommandName, [operands: string, about: string]>> = {
  validate: ['SCHEMA [FILE...]', 'Check JSON, JSON Lines or YAML against a schema'],
  check: ['FILE...', 'Report the mistakes in schemas or OpenAPI documents'],
  upgrade: ['SCHEMA', 'Print a schema in a later dialect'],
  avro: ['FILE', 'Print a JSON Schema as Avro, or an Avro schema as JSON Schema'],
  types: ['DOCUMENT', 'Print a TypeScript module of types and contracts for an OpenAPI document'],
};

const NOTES = `"-" or no FILE reads standard input.
Exit code: 0 valid, 1 invalid, 2 misuse or a file that can't be read.`;

const TYPES_NOTES =
  "Exit code: 0 printed or up to date, 1 invalid or out of date, 2 misuse or a file that can't be read.";

export function helpFor(command?: CommandName): string {
  if (command) {
    const [operands, about] = USAGE[command];
    return `Usage: routepact ${command} [flags] ${operands}\n\n${about}.\n\n${flagsOf(command)}\n\n${command === 'types' ? TYPES_NOTES : NOTES}`;
  }
  const commands = Object.entries(USAGE).map(([name, [operands, about]]) => row(`${name} ${operands}`, about));
  const general = [
    row('-h, --help', 'Show this help; after a command, its flags'),
    row('-v, --version', 'Show the version'),
  ];
  const flags = `Flags of validate:\n${flagsOf('validate')}`;
  return ['Usage: routepact COMMAND [flags]', commands.join('\n'), general.join('\n'), flags, NOTES].join('\n\n');
}

function flagsOf(command: CommandName): string {
  return Object.entries<Flag>(FLAGS_OF[command])
    .filter(([name]) => name !== 'help')
    .flatMap(([name, { takes = '', about }]) =>
      typeof takes === 'string'
        ? row(`--${name} ${takes}`, about)
        : [row(`--${name} WORD`, about), row('', takes.join(' | '))],
    )
    .join('\n');
}

const row = (term: string, about: string) => `  ${term.padEnd(27)}${about}`;
