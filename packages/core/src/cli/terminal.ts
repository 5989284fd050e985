import type { Readable, Writable } from 'node:stream';
import { Failure } from './failure.js';
import { printable, shortened } from './printable.js';

type Screen = Writable & { isTTY?: boolean; columns?: number };

/** What the command uses of `process`. */
export interface ProcessIo {
  stdin: Readable & { isTTY?: boolean };
  stdout: Screen;
  stderr: Screen;
  env: Readonly<Record<string, string | undefined>>;
}

const STYLES = { bold: 1, faint: 2, red: 31, green: 32, yellow: 33 };
export type Paint = (style: keyof typeof STYLES, text: string) => string;

const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** The three standard streams. What is printed waits in memory until `flush`. */
export class Terminal {
  #pending = '';
  #failure: NodeJS.ErrnoException | undefined;
  #progressShown = false;
  #progressAt = -Infinity;

  constructor(readonly io: ProcessIo) {
    // `flush` learns of a failure from its own write, and one on standard error has nowhere to be told.
    for (const stream of [io.stdout, io.stderr]) stream.on('error', () => {});
  }

  /** Nobody reads the output any more, as after `| head`. */
  get isClosed(): boolean {
    return this.#failure !== undefined;
  }

  paintFor(stream: 'stdout' | 'stderr'): Paint {
    if (!this.#isScreen(stream) || this.io.env.NO_COLOR) return (_style, text) => text;
    return (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
  }

  print(text: string, end = '\n'): void {
    this.#pending += text + end;
  }

  /** Resolves when the reader has taken it all, so a slow reader slows the command and nothing piles up. */
  async flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = '';
    if (text === '' || this.isClosed) return;
    this.clearProgress();
    this.#failure = await new Promise((resolve) => this.io.stdout.write(text, (error) => resolve(error ?? undefined)));
    if (this.#failure && !['EPIPE', 'ECONNRESET', 'EOF'].includes(this.#failure.code ?? '')) {
      throw new Failure(`The output can't be written: ${this.#failure.message}`);
    }
  }

  complain(message: string): void {
    this.printAside(printable(message));
  }

  /** To standard error, at once. The text must be printable already. */
  printAside(text: string): void {
    this.clearProgress();
    this.io.stderr.write(`${text}\n`);
  }

  showProgress(describe: () => string): void {
    if (!this.#isScreen('stderr') || performance.now() - this.#progressAt < PROGRESS_EVERY_MS) return;
    this.#progressAt = performance.now();
    this.#progressShown = true;
    // A line that wraps could not be cleared.
    this.io.stderr.write(CLEAR_LINE + shortened(printable(describe()), (this.io.stderr.columns || 80) - 2));
  }

  clearProgress(): void {
    if (this.#progressShown) this.io.stderr.write(CLEAR_LINE);
    this.#progressShown = false;
  }

  #isScreen(stream: 'stdout' | 'stderr'): boolean {
    return this.io[stream].isTTY === true && this.io.env.TERM !== 'dumb';
  }
}
