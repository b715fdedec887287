// Episodes of the packages that keep state on disk or over time. Each has a server of its own.
import { downloadEpisode } from './download.js';
import { followEpisode } from './follow.js';
import { loginsEpisode } from './logins.js';
import { storeEpisode } from './store.js';
import { fail, totals } from './tally.js';

interface Sibling {
  name: 'store' | 'logins' | 'follow' | 'download';
  /** One episode is run for this many reads. */
  every: number;
  /** Throws when it finds a fault. */
  run(seed: number): Promise<{ operations: number; kills?: number }>;
}

const SIBLINGS: Sibling[] = [
  { name: 'store', every: 5000, run: storeEpisode },
  { name: 'logins', every: 5000, run: loginsEpisode },
  { name: 'follow', every: 5000, run: followEpisode },
  { name: 'download', every: 10_000, run: downloadEpisode },
];

/** Runs the episodes that fall due while the count of reads goes from `from` to `to`. */
export async function runSiblings(from: number, to: number, firstSeed: number): Promise<void> {
  for (const sibling of SIBLINGS) {
    const { name, every } = sibling;
    for (let index = Math.ceil(from / every); index < Math.ceil(to / every); index++) {
      const seed = firstSeed + index;
      try {
        const { operations, kills = 0 } = await sibling.run(seed);
        totals[`${name} operations`] += operations;
        totals['processes killed'] += kills;
      } catch (error) {
        fail('failed sibling episodes', `${name} episode ${seed}`, error);
      }
    }
  }
}
