// The part of the benchmark that runs inside a Node contestant's process.
import { readFileSync } from 'node:fs';
import { Checksum } from './checksum.js';
import type { Job, Report } from './programs.js';

/** For runs so fast that summing would be most of the time. */
class Count extends Checksum {
  override add(data: Uint8Array | string): this {
    this.length += data.length;
    return this;
  }
}

/**
 * Times `work`, which adds all that it reads to `sum`. It may return figures of its own.
 * A forked process does a job for each message, and any other does the one job that its argument names.
 */
export function compete<Input = object>(
  work: (job: Input & Job, sum: Checksum) => Promise<Partial<Report> | void>,
): void {
  const run = async (job: Input & Job): Promise<Report> => {
    const sum = job.countOnly ? new Count() : new Checksum();
    const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
    const own = await work(job, sum);
    const ms = performance.now() - start;
    const { user, system } = process.cpuUsage(cpuAtStart);
    return { ms, cpu: (user + system) / 1000, length: sum.length, crc: sum.crc, ...own };
  };

  // Peers leave connections open, so the process has to be ended.
  const exit = (): never => process.exit();
  if (process.send) {
    process.on('disconnect', exit).on('message', (job: Input & Job) => {
      void run(job).then((report) => process.send?.(report));
    });
  } else {
    const job = JSON.parse(readFileSync(process.argv[2] ?? '', 'utf8'));
    void run(job).then((report) => process.stdout.write(JSON.stringify(report), exit));
  }
}
