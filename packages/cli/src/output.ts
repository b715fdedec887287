import type { Writable } from 'node:stream';

// A failed write rejects its own promise. Without a listener it would also crash the process.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

/** Resolves once `data` has left, so that a slow reader slows us down. */
export function write(data: Uint8Array | string, stream: Writable = process.stdout): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(data, (error) => (error ? reject(error) : resolve()));
  });
}

export function print(line: string): Promise<void> {
  return write(`${line}\n`);
}

/** Prints on stderr. If that fails, there is nowhere left to say so. */
export function warn(line: string): Promise<void> {
  return write(`${line}\n`, process.stderr).catch(() => {});
}
