// The part of the benchmark that runs inside a Node contestant's process.
import { readFileSync } from 'node:fs';
import { Checksum } from './checksum.js';

/** For runs so fast that summing would be most of the time. */
class Count extends Checksum {
  override add(data: Uint8Array | string): this {
    this.length += data.length;
    return this;
  }
}

/** Times `work`, which adds all that it reads to `sum`. Loading modules is not timed. */
export async function compete<Input = object>(
  work: (job: Input & { url: string }, sum: Checksum) => Promise<unknown>,
): Promise<void> {
  const job = JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8'));
  const sum = job.countOnly ? new Count() : new Checksum();
  const start = performance.now();
  await work(job, sum);
  const report = { ms: performance.now() - start, length: sum.length, crc: sum.crc };
  // Peers leave connections open.
  process.stdout.write(JSON.stringify(report), () => process.exit());
}
