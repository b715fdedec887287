// Writes to stdout and stderr, and keeps a status line on a terminal out of their way.
import type { WriteStream } from 'node:tty';

const ERASE_REST = '\x1b[K';
const NEWLINE = 0x0a;
const BATCH_CHARACTERS = 64 * 1024;

let isStatusShown = false;
let isStatusPaused = false;
/** A status would overwrite the unfinished line that the terminal shows. */
let isMidLine = false;

// A failed write rejects its own promise. Without a listener it would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** Resolves once `data` has left, so that a slow reader slows us down. */
export function write(
  data: Uint8Array | string,
  stream: WriteStream = process.stdout,
): Promise<void> {
  if (stream.isTTY && data.length > 0) {
    eraseStatus();
    isMidLine = data.at(-1) !== (typeof data === 'string' ? '\n' : NEWLINE);
  }
  return new Promise((resolve, reject) => {
    stream.write(data, (error) => (error ? reject(error) : resolve()));
  });
}

export function print(line: string): Promise<void> {
  return write(`${line}\n`);
}

/** Prints how some work went. If nobody is reading, the work and its exit code still stand. */
export function printResult(line: string): Promise<void> {
  return print(line).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

/** Prints on stderr. If that fails, there is nowhere left to say so. */
export function warn(line: string): Promise<void> {
  return write(`${line}\n`, process.stderr).catch(() => {});
}

/** Prints lines that come together with one write, and holds none back while waiting for more. */
export class LinePrinter {
  #batch = '';
  #written = Promise.resolve();

  async print(line: string): Promise<void> {
    // The next call throws what this write fails with.
    if (this.#batch === '') setImmediate(() => void this.flush().catch(() => {}));
    this.#batch += `${line}\n`;
    await (this.#batch.length < BATCH_CHARACTERS ? this.#written : this.flush());
  }

  flush(): Promise<void> {
    const batch = this.#batch;
    this.#batch = '';
    if (batch) this.#written = this.#written.then(() => write(batch));
    return this.#written;
  }
}

/** False during a prompt, and after output that has left a line unfinished. */
export function canShowStatus(): boolean {
  return !isStatusPaused && !isMidLine;
}

/** Draws `line` on stderr over the one before it. */
export function showStatus(line: string): void {
  isStatusShown = true;
  process.stderr.write(`\r${line}${ERASE_REST}`);
}

export function eraseStatus(): void {
  if (isStatusShown) process.stderr.write(`\r${ERASE_REST}`);
  isStatusShown = false;
}

/** Leaves the terminal to `work`, such as a prompt. */
export async function withoutStatus<T>(work: () => Promise<T>): Promise<T> {
  eraseStatus();
  isStatusPaused = true;
  try {
    return await work();
  } finally {
    isStatusPaused = false;
  }
}
