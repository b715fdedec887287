// One contestant on one route: its process, its runs, and the check of its bytes.
import { type ChildProcess, execFile, fork } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ask } from './child.js';
import type { Job, Report, Runnable } from './programs.js';
import type { Route } from './site.js';
import type { Contestant, Figures, Lists, Task } from './workload.js';

/** These two settings of Node's would add work of the machine's choosing to each start. */
const ENV = {
  ...process.env,
  NODE_OPTIONS: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
  no_proxy: '127.0.0.1',
};
const WARM_UP_RUNS = 3;
/** No further warm-up run starts after this long. */
const WARM_UP_MS = 500;

export interface Entry {
  contestant: Contestant;
  runnable: Runnable;
  task: Task;
  scratch: string;
  /** Gives every run a process of its own. */
  isCold: boolean;
}

export class Entrant {
  readonly runs: Record<Lists, Figures[]> = { answered: [], refused: [], 'first refusal': [] };

  readonly #entry: Entry;
  readonly #resident: ChildProcess | undefined;

  constructor(entry: Entry) {
    const { module } = entry.runnable;
    this.#entry = entry;
    this.#resident = module && !entry.isCold ? fork(module, { env: ENV, execArgv: [] }) : undefined;
  }

  async warmUp(base: string): Promise<void> {
    if (!this.#resident) return;
    for (let runs = 0, spent = 0; runs < WARM_UP_RUNS && spent < WARM_UP_MS; runs++) {
      spent += (await this.#run(base, false)).ms;
    }
  }

  /** On loopback a checksum would hide the differences, so there the warm-up checks the bytes. */
  async measure(route: Route, isLoopback: boolean): Promise<Figures> {
    const { ms, cpu, rate, memory } = await this.#run(route.base, isLoopback && !!this.#resident);
    return { time: ms, cpu, rate, memory, ...(await route.reset()) };
  }

  get contestant(): Contestant {
    return this.#entry.contestant;
  }

  /** Whether one run may learn from another. */
  get remembers(): boolean {
    return this.#resident !== undefined;
  }

  stop(): void {
    if (this.#resident?.connected) this.#resident.disconnect();
  }

  async #run(base: string, countOnly: boolean): Promise<Report & { memory?: number }> {
    const { contestant, task, scratch } = this.#entry;
    const folder = mkdtempSync(join(scratch, 'run-'));
    const job = {
      ...task.input,
      ...contestant.input,
      url: base + task.file,
      folder,
      scratch,
      countOnly,
    };
    const report = await (this.#resident ? ask<Report>(this.#resident, job) : this.#runCold(job));
    rmSync(folder, { recursive: true });

    const { length, crc } = task.expected;
    if (report.length !== length || (!countOnly && report.crc !== crc)) {
      throw new Error(
        `${contestant.name} read ${report.length} bytes with CRC ${report.crc}, ` +
          `but the task has ${length} with CRC ${crc}.`,
      );
    }
    return report;
  }

  async #runCold(job: Job): Promise<Report & { memory: number }> {
    const { runnable } = this.#entry;
    const [jobFile, memoryFile] = [join(job.folder, 'job.json'), join(job.folder, 'memory')];
    writeFileSync(jobFile, JSON.stringify(job));
    // GNU time, because a child's own peak would start from the size of this process.
    const args = ['-f', '%M', '-o', memoryFile, ...runnable.command(job, jobFile)];
    const start = performance.now();
    const { stdout } = await promisify(execFile)('time', args, { env: ENV });
    const ms = performance.now() - start;

    const memory = Number(readFileSync(memoryFile, 'utf8')) * 1024;
    if (!runnable.sumOutput) return { ...(JSON.parse(stdout) as Report), memory };
    const { length, crc } = await runnable.sumOutput(job);
    return { ms, length, crc, memory };
  }
}
