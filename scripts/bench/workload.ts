// What a file in workloads/ exports by default. The file's name is the workload's.
import type { Checksum } from './checksum.js';
import type { Program } from './programs.js';

export type RouteName = 'link' | 'link without multi-range' | 'loopback';

export interface Context {
  /** nginx serves this folder. */
  folder: string;
  /** Multiplies the sizes of files. */
  scale: number;
}

/** Something to read, and what must come of it. */
export interface Task {
  /** A name in the folder. */
  file: string;
  /** Handed to the contestant, along with `url`. */
  input?: object;
  expected: Checksum;
}

export interface Contestant {
  name: string;
  program: Program;
  /** Handed to the contestant, over the task's. */
  input?: object;
  /** Replaces the workload's, for a peer that is too slow for all of it. Say so in `name`. */
  task?: Task;
}

/** `throughput` is the inverse of time. With `versus`, the limit is on the ratio to that peer. */
export type Target = {
  of: string;
  measure: 'time' | 'throughput' | 'requests' | 'bytes' | 'memory';
  versus?: string;
} & ({ atMost: number } | { atLeast: number });

export interface Contest {
  title: string;
  /** Default `'link'`. */
  route?: RouteName;
  task: Task;
  contestants: Contestant[];
  targets: Target[];
}

/** Writes the files it needs, and describes the contest. */
export type Workload = (context: Context) => Contest | Promise<Contest>;
