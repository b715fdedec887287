// Runs the contestants of one contest, each run in a process of its own, and checks their bytes.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Report, Runnable } from './programs.js';
import type { Route } from './site.js';
import type { Contest, Contestant } from './workload.js';

/** Time is in ms, and memory is the peak resident size in bytes. */
export type Figures = Record<'time' | 'requests' | 'bytes' | 'memory', number>;

/** Median figures, or why there are none. */
export type Results = Map<string, Figures | string>;

export interface Venue {
  route: Route;
  folder: string;
  repetitions: number;
  /** Runs only the contestants that a target names. */
  targetsOnly: boolean;
}

export async function runContest(contest: Contest, venue: Venue): Promise<Results> {
  const results: Results = new Map();
  const entrants: { contestant: Contestant; runnable: Runnable; runs: Figures[] }[] = [];
  for (const contestant of contest.contestants) {
    const { name, program } = contestant;
    const isNamed = contest.targets.some(({ of, versus }) => of === name || versus === name);
    const built = venue.targetsOnly && !isNamed ? undefined : program();
    if (!built) results.set(name, 'left out by `--targets-only`');
    else if ('install' in built) results.set(name, `not installed: \`${built.install}\``);
    else entrants.push({ contestant, runnable: built, runs: [] });
  }

  // On loopback a checksum would hide the differences, so an extra, untimed round checks the bytes.
  const checksApart = contest.route === 'loopback';
  // Taking turns spreads the machine's moods over all contestants.
  for (let round = checksApart ? 0 : 1; round <= venue.repetitions; round++) {
    for (const { contestant, runnable, runs } of entrants) {
      const figures = await runOnce(contest, contestant, runnable, venue, checksApart && round > 0);
      if (round > 0) runs.push(figures);
    }
  }
  for (const { contestant, runs } of entrants) results.set(contestant.name, medians(runs));
  return results;
}

async function runOnce(
  contest: Contest,
  { name, input, task = contest.task }: Contestant,
  runnable: Runnable,
  { route, folder }: Venue,
  countOnly: boolean,
): Promise<Figures> {
  const job = { url: route.base + task.file, file: join(folder, 'job.json'), folder };
  writeFileSync(job.file, JSON.stringify({ ...task.input, ...input, url: job.url, countOnly }));
  const memoryFile = join(folder, 'memory');
  const env = { ...process.env, NODE_OPTIONS: '', no_proxy: '127.0.0.1' };

  // GNU time, because a child's own peak would start from the size of this process.
  const args = ['-f', '%M', '-o', memoryFile, ...runnable.command(job)];
  const start = performance.now();
  const { stdout } = await promisify(execFile)('time', args, { env });
  const report =
    (await runnable.report?.(job, performance.now() - start)) ?? (JSON.parse(stdout) as Report);

  const { length, crc } = task.expected;
  if (report.length !== length || (!countOnly && report.crc !== crc)) {
    throw new Error(
      `${name} read ${report.length} bytes with CRC ${report.crc}, expected ${length} with ${crc}.`,
    );
  }
  const memory = Number(readFileSync(memoryFile, 'utf8')) * 1024;
  return { time: report.ms, memory, ...(await route.takeTraffic()) };
}

function medians(runs: Figures[]): Figures {
  const median = (key: keyof Figures): number => {
    const sorted = runs.map((run) => run[key]).sort((a, b) => a - b);
    const middle = (sorted.length - 1) / 2;
    return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
  };
  return {
    time: median('time'),
    requests: median('requests'),
    bytes: median('bytes'),
    memory: median('memory'),
  };
}
