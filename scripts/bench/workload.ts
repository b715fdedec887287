// The terms in which the files of workloads/ describe what is measured.
import type { Checksum } from './checksum.js';
import type { Program } from './programs.js';

/** `loopback` goes straight to nginx. The others are in `LINKS` of link.ts. */
export type LinkName = 'near' | 'far' | 'slow' | 'loopback';

/**
 * What the server does with a list of ranges. A reader finds a refusal out for itself at `first
 * refusal`, and remembers it from an earlier file of the same origin at `refused`.
 */
export type Lists = 'answered' | 'first refusal' | 'refused';

export interface Context {
  /** nginx serves this folder. */
  folder: string;
  /** Multiplies the sizes of large files. */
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

export type MakeTask = (context: Context) => Promise<Task>;

export interface Contestant {
  name: string;
  program: Program;
  /** Handed to the contestant, over the task's. */
  input?: object;
  /** Default: all of the workload's. */
  links?: LinkName[];
  /** Replaces the workload's, for a peer that is too slow for all of it. Say so in `name`. */
  task?: MakeTask;
}

/** Times are in ms. `memory` is the peak resident size, and is known only for a cold run. */
export interface Figures {
  time: number;
  cpu?: number | undefined;
  requests: number;
  /** The requests that asked for more than one range. */
  lists?: number | undefined;
  connections?: number | undefined;
  bytes: number;
  memory?: number | undefined;
  /** The requests a second that a proxy answered. */
  rate?: number | undefined;
}

/** As a target's `versus`, the fastest of the workload's peers. */
export const BEST_PEER = 'the best peer';

export interface Target {
  link: LinkName;
  /** Default `'answered'`. */
  lists?: Lists;
  /** Default: the first of ours. */
  of?: string;
  measure: keyof Figures;
  /** With a contestant's name here, the limit is on the ratio to that contestant. */
  versus?: string;
  atMost: number;
}

export interface Workload {
  name: string;
  title: string;
  /** Default: near, far and slow. */
  links?: LinkName[];
  /** Makes the file a tenth of the size on the slow link, where the whole would take minutes. */
  shrinksWhenSlow?: boolean;
  /** Leaves the CPU idle on the far and slow links, so that the two can be measured at once. */
  mostlyWaits?: boolean;
  /** The link holds back one request in this many for a second. */
  holdEvery?: number;
  /** Each run is a new process with no warm-up, which is how peak memory is measured. */
  isCold?: boolean;
  /** For a contestant that starts a new server in each run, which a warm-up would not reach. */
  skipsWarmUp?: boolean;
  /** Why we may be slower than the best peer. Without it, that is a missed target on any link. */
  mayLose?: string;
  task: MakeTask;
  /** The first is the one that is compared with the best peer. */
  ours: [Contestant, ...Contestant[]];
  peers: Contestant[];
  /** Shown for interest, on the first link only: other languages, and slower libraries. */
  others?: Contestant[];
  targets: Target[];
}

/** Our time is at most this share of the best peer's. */
export function timeTarget(link: LinkName, atMost: number): Target {
  return { link, measure: 'time', versus: BEST_PEER, atMost };
}
