// Results in a file, so that the page's figures can be gathered over several runs.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import type { Result } from './runner.js';

export interface Saved {
  machine: string;
  /** `load` is the machine's load average when the result was taken. */
  results: (Result & { load: number })[];
}

export function loadResults(file: string): Saved {
  return JSON.parse(readFileSync(file, 'utf8')) as Saved;
}

/** Replaces what the file holds of the same contestants, workloads and links. */
export function saveResults(file: string, latest: Result[]): void {
  const keyOf = ({ workload, link, contestant }: Result): string =>
    `${workload} ${link} ${contestant}`;
  const replaced = new Set(latest.map(keyOf));
  const earlier = existsSync(file) ? loadResults(file).results : [];
  const [load = 0] = loadavg();
  const saved: Saved = {
    machine: `Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}`,
    results: [
      ...earlier.filter((result) => !replaced.has(keyOf(result))),
      ...latest.map((result) => ({ ...result, load })),
    ],
  };
  writeFileSync(file, JSON.stringify(saved, null, 2));
}
