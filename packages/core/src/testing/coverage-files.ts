import { randomUUID } from 'node:crypto';
import { appendFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** An operation's key, and a status as its contract spells it. */
export type SeenResponse = [operation: string, status: string];

const FILE_NAME = /^routepact-[\da-f-]{36}\.jsonl$/;

/** Keeps what was seen in a folder. Each instance appends to a file of its own, so workers need no lock. */
export class CoverageFiles {
  readonly #directory: string;
  readonly #file: string;

  constructor(directory: string) {
    this.#directory = resolve(directory);
    this.#file = join(this.#directory, `routepact-${randomUUID()}.jsonl`);
  }

  /** It writes at once, because a runner may end a worker without notice. */
  add(seen: SeenResponse): void {
    mkdirSync(this.#directory, { recursive: true });
    appendFileSync(this.#file, `${JSON.stringify(seen)}\n`);
  }

  readAll(): SeenResponse[] {
    mkdirSync(this.#directory, { recursive: true });
    const names = readdirSync(this.#directory).filter((name) => FILE_NAME.test(name));
    return names.flatMap((name) => linesIn(join(this.#directory, name)));
  }
}

function linesIn(file: string): SeenResponse[] {
  // What follows the last line break is still being written.
  const lines = readFileSync(file, 'utf8').split('\n').slice(0, -1);
  try {
    return lines.map((line) => {
      const [operation, status] = JSON.parse(line);
      return [operation, status];
    });
  } catch (cause) {
    throw new Error(`The coverage file ${file} is damaged. Empty its folder and run the tests again.`, { cause });
  }
}
