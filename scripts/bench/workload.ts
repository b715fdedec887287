// The terms in which the files of workloads/ say what is measured. Each exports an array by default.
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import type { LinkName } from './links.js';

/** The folder that nginx serves. It is kept between runs. */
export const FILES = join(tmpdir(), 'readseeker-bench-files');

/** The length and CRC-32 of what a contestant read. */
export class Checksum {
  length = 0;
  crc = 0;

  add(data: Uint8Array | string): this {
    this.length += Buffer.byteLength(data);
    // zlib answers an empty buffer with the initial value.
    if (data.length > 0) this.crc = crc32(data, this.crc);
    return this;
  }

  async addAll(chunks: AsyncIterable<Uint8Array | string>): Promise<this> {
    for await (const chunk of chunks) this.add(chunk);
    return this;
  }
}

/** Something to read, and what must come of it. */
export interface Task<Input = object> {
  /** A name in `FILES`. */
  file: string;
  /** Reaches the contestant as JSON. */
  input: Input;
  /** Without it, every run of every contestant must give the same sum. */
  expected?: Checksum;
}

export interface Job {
  url: string;
  /** The same file on the disk. */
  path: string;
  /** An empty folder, which is removed after the run. */
  folder: string;
  /** This run goes to a server on loopback and is not measured, so pauses may be left out. */
  isWarmUp: boolean;
  /** Measures time and CPU for `work` alone, instead of for the whole run. */
  timed<T>(work: () => Promise<T>): Promise<T>;
}

/**
 * Every run has `ms` and `cpu` (in ms), `bytes`, `requests` and, but on loopback, `connections`.
 * A cold one has `memory`, the growth of the resident size to its peak.
 */
export type Figures = Record<string, number>;

/** Adds all that it reads to `sum`, and may return more figures. Each runs in a process of its own. */
export type Contestant<Input = object> = (
  job: Input & Job,
  sum: Checksum,
) => Promise<Figures | void>;

export interface Workload<Input = object> {
  name: string;
  title: string;
  task(): Promise<Task<Input>>;
  /** The targets are for the first. */
  ours: Record<string, Contestant<Input>>;
  peers?: Record<string, Contestant<Input>>;
  /** The peer that ratios refer to. Default: the fastest. */
  versus?: string;
  /** Where it runs, each with the most that our figures may be as a ratio to the peer's. */
  links: Partial<Record<LinkName, Figures>>;
  /** The most that our figures may be in themselves. */
  limits?: Figures;
  /** Default 3. */
  runs?: number;
  /** Gives each run a new process with no warm-up, and measures its memory. */
  isCold?: boolean;
  /** The size of the JavaScript heap, in MB, that these contestants must get by with. */
  heapLimits?: Record<string, number>;
}

/** Checks that a workload's contestants take its task's input. */
export function workload<Input extends object>(definition: Workload<Input>): Workload {
  return definition as unknown as Workload;
}

/** Has `write` make a file in `FILES`, unless an earlier run has. Resolves to `name`. */
export async function fixture(name: string, write: (path: string) => unknown): Promise<string> {
  if (!existsSync(join(FILES, name))) {
    mkdirSync(FILES, { recursive: true, mode: 0o755 });
    const unfinished = join(FILES, `${randomUUID()}-${name}`);
    await write(unfinished);
    renameSync(unfinished, join(FILES, name));
  }
  return name;
}
