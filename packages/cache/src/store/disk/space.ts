import * as fs from 'node:fs/promises';
import { type Candidate, Candidates } from './candidates.js';
import { hasCode } from './files.js';
import { Limit } from './limit.js';
import { Usage } from './usage.js';

/** Eviction goes a tenth below the limit, so that it runs seldom, but by no more than 32 MiB. */
const SLACK_SHARE = 0.1;
const MAX_SLACK_BLOCKS = 8192;
/** Only the oldest part of a sample is sure to be old in the folder as a whole. */
const OLDEST_SHARE = 0.25;
/** 64 MiB. */
const LARGE_FOLDER_BLOCKS = 16_384;

/**
 * Holds a folder to its limit. As Redis does, it evicts the least recently used of a random sample,
 * so a round of eviction costs the same in a folder of any size.
 */
export class Space {
  /** Whether the folder holds so much that listing it, or evicting most of it, may take long. */
  isLarge = false;

  readonly #usage: Usage;
  readonly #limit: Limit;
  readonly #candidates: Candidates;
  /** `false` while the count may lack values that are in the folder. */
  #isCounted = true;
  #addedSinceListing = 0;
  #round: Promise<boolean> | undefined;

  constructor(folder: string, maxBytes: number | undefined) {
    this.#usage = new Usage(folder);
    this.#limit = new Limit(folder, maxBytes);
    this.#candidates = new Candidates(folder);
  }

  /** Counts blocks that were written. */
  async add(blocks: number): Promise<void> {
    const isComplete = await this.#usage.add(blocks);
    this.#addedSinceListing += blocks;
    // Without a shared count, only a listing shows what other processes have written.
    const isStale =
      !this.#usage.isShared && this.#addedSinceListing > this.#limit.blocks * SLACK_SHARE;
    if (!isComplete || isStale) this.#isCounted = false;
  }

  /** Takes back blocks that were counted. */
  remove(blocks: number): void {
    this.#usage.update((count) => count - blocks);
  }

  /** Evicts until the folder is within its limit. Resolves to `false` if nothing more can go. */
  async enforceLimit(): Promise<boolean> {
    while (!this.#isCounted || (await this.#used()) > this.#limit.blocks) {
      if (!(await (this.#round ?? this.#startRound(false)))) return false;
    }
    return true;
  }

  /** Evicts some values whatever the limit, for a full disk. Resolves to whether any went. */
  async makeRoom(): Promise<boolean> {
    return (await this.#round) || (this.#round ?? this.#startRound(true));
  }

  async #used(): Promise<number> {
    const [values, listing] = await Promise.all([this.#usage.read(), this.#candidates.blocks()]);
    this.isLarge = values > LARGE_FOLDER_BLOCKS;
    return values + listing;
  }

  #startRound(isDiskFull: boolean): Promise<boolean> {
    return (this.#round = this.#evict(isDiskFull).finally(() => (this.#round = undefined)));
  }

  /** Resolves to `false` if room is needed and none could be made. */
  async #evict(isDiskFull: boolean): Promise<boolean> {
    if (!this.#isCounted) return this.#listAndEvict(isDiskFull);
    const used = await this.#used();
    await this.#limit.settle(used);
    if (!isDiskFull && used <= this.#limit.blocks) return true;

    const sample = await this.#candidates.next();
    if (!sample) return this.#listAndEvict(isDiskFull);
    const excess = this.#excess(used, isDiskFull);
    const { freed, gone } = await removeOldest(sample, portion(sample, excess, used));
    this.remove(freed);
    return freed + gone > 0;
  }

  /** Also corrects the count, which knows nothing of killed writers or of files deleted by hand. */
  async #listAndEvict(isDiskFull: boolean): Promise<boolean> {
    const isCounted = this.#isCounted;
    const counted = await this.#usage.read();
    const { sample, rest } = await this.#candidates.list();
    const used = estimateBlocks(sample, rest.length, isCounted ? counted : undefined);
    this.#addedSinceListing = 0;
    await this.#limit.settle(used);

    const listing = await this.#candidates.blocks();
    const excess = this.#excess(used + listing, isDiskFull);
    const wanted = rest.length > 0 ? portion(sample, excess, used) : excess;
    const { freed, gone } = await removeOldest(sample, wanted);
    const left = used - freed - gone;
    this.#usage.update((count) => left + Math.max(0, count - counted));
    this.#isCounted ||= !isCounted;
    await this.#candidates.save(rest);
    return freed + gone > 0 || (!isDiskFull && left + listing <= this.#limit.blocks);
  }

  /** How many blocks should go. A full disk is a limit that has been reached. */
  #excess(used: number, isDiskFull: boolean): number {
    if (!isDiskFull && used <= this.#limit.blocks) return 0;
    const limit = Math.min(this.#limit.blocks, isDiskFull ? used : Infinity);
    return used - limit + Math.min(limit * SLACK_SHARE, MAX_SLACK_BLOCKS);
  }
}

/** How much of `excess` one sample gives up. It is more than its oldest part after a lowered limit. */
function portion(sample: readonly Candidate[], excess: number, used: number): number {
  return Math.min(excess, sum(sample) * Math.max(OLDEST_SHARE, excess / used));
}

/** `gone` counts what another process removed first. A file that may not be removed is passed over. */
async function removeOldest(
  sample: readonly Candidate[],
  wanted: number,
): Promise<{ freed: number; gone: number }> {
  let freed = 0;
  let gone = 0;
  for (const { path, blocks } of sample.toSorted((a, b) => a.usedAt - b.usedAt)) {
    if (freed + gone >= wanted) break;
    try {
      await fs.unlink(path);
      freed += blocks;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) gone += blocks;
    }
  }
  return { freed, gone };
}

/**
 * The blocks of the sampled files and of `others` more. The running count is the better guess, as far
 * as it lies within three standard errors of what the sample suggests.
 */
function estimateBlocks(
  sample: readonly Candidate[],
  others: number,
  counted: number | undefined,
): number {
  if (sample.length === 0) return counted && others ? counted : 0;
  const mean = sum(sample) / sample.length;
  const squares = sample.reduce((total, { blocks }) => total + (blocks - mean) ** 2, 0);
  const files = sample.length + others;
  const margin = (3 * Math.sqrt(squares * others * files)) / sample.length;
  const estimate = mean * files;
  return Math.round(Math.min(Math.max(counted ?? estimate, estimate - margin), estimate + margin));
}

function sum(files: readonly Candidate[]): number {
  return files.reduce((total, { blocks }) => total + blocks, 0);
}
