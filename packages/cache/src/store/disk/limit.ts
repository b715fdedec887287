import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { BLOCK_BYTES, replaceFile } from './files.js';

const DEFAULT_MAX_BYTES = 1024 * 1024 * 1024;
/** More than the writes under way can take a folder past its limit. */
const OVERSHOOT_BYTES = 32 * 1024 * 1024;
/** How much a folder that is found over the default, with no limit on record, may still grow. */
const HEADROOM = 1.1;

/** A folder's limit: the one that the caller states, or else the one that was last stated for it. */
export class Limit {
  /** 0 until `settle` has run. */
  blocks = 0;

  readonly #path: string;
  readonly #stated: number | undefined;
  /** The limit that this process last knew, for a record that is lost or cannot be written. */
  #known: number | undefined;

  constructor(folder: string, stated: number | undefined) {
    this.#path = join(folder, 'readseeker-limit');
    this.#stated = stated;
  }

  /** Reads the record, which another process may have changed, and writes it if it is due. */
  async settle(usedBlocks: number): Promise<void> {
    const text = await fs.readFile(this.#path, 'latin1').catch(() => '');
    const recorded = /^\d{1,16}\n$/.test(text) ? Number(text) : undefined;
    const bytes = this.#stated ?? recorded ?? this.#known ?? inferLimit(usedBlocks * BLOCK_BYTES);
    // Of two processes that state different limits, the later to start is remembered.
    const isDue = recorded === undefined || this.#known === undefined;
    if (isDue && bytes !== undefined && bytes !== recorded) {
      await replaceFile(this.#path, `${bytes}\n`, 0o644).catch(() => {});
    }
    this.#known = bytes;
    this.blocks = Math.floor((bytes ?? DEFAULT_MAX_BYTES) / BLOCK_BYTES);
  }
}

/** Version 0.1 kept no record, but only a higher limit can have let a folder outgrow the default. */
function inferLimit(usedBytes: number): number | undefined {
  const hasOutgrown = usedBytes > DEFAULT_MAX_BYTES + OVERSHOOT_BYTES;
  return hasOutgrown ? Math.ceil(usedBytes * HEADROOM) : undefined;
}
