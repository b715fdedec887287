import { type RangeServer, startServer } from '@core/testing';
import { runEpisode } from './episode.js';
import { findLeaks, retainedBytes } from './leaks.js';
import { runSiblings } from './siblings.js';
import { countFailures, fail, failures, totals } from './tally.js';

/** Episodes at once, each on a server of its own. */
const LANES = 6;
/** All is closed, and checked for leaks, this many times in a run. */
const ROUNDS = 10;
/** The first rounds warm up the compiler and the pools. Later ones may add no more than this. */
const WARM_UP_ROUNDS = 3;
const MAX_GROWTH_MB = 5;
const MAX_MINUTES = 60;

/** Stops after the first round with a failure. Resolves to whether there was none. */
export async function soak(
  operations: number,
  firstEpisode: number,
  withSiblings: boolean,
): Promise<boolean> {
  for (const event of ['uncaughtException', 'unhandledRejection', 'warning']) {
    process.on(event, (error) => fail('unhandled errors', event, error));
  }
  const deadline = Date.now() + MAX_MINUTES * 60_000;
  let episode = firstEpisode;
  let warmMb = Infinity;

  for (let round = 1; round <= ROUNDS && countFailures() === 0; round++) {
    const where = `round ${round}`;
    const from = (operations * (round - 1)) / ROUNDS;
    const to = (operations * round) / ROUNDS;
    const runLane = async (server: RangeServer): Promise<void> => {
      while (totals.operations < to && failures['wrong bytes'] === 0) {
        if (Date.now() > deadline) return fail('hangs', where, `Over ${MAX_MINUTES} minutes.`);
        await runEpisode(server, episode++);
      }
    };
    const servers = await Promise.all(Array.from({ length: LANES }, () => startServer()));
    const siblings = withSiblings ? runSiblings(from, to, firstEpisode) : undefined;
    await Promise.all([...servers.map(runLane), siblings]);
    // Before the servers close, which would also end whatever the readers leaked.
    const leaks = await findLeaks();
    if (leaks) fail('leaks', where, leaks);
    await Promise.all(servers.map((server) => server.close()));

    const retainedMb = (await retainedBytes()) / 1e6;
    console.log(`${where}: ${totals.operations} operations, ${retainedMb.toFixed(1)} MB retained`);
    if (round === WARM_UP_ROUNDS) warmMb = retainedMb;
    if (retainedMb > warmMb + MAX_GROWTH_MB) fail('memory growth', where, `From ${warmMb} MB.`);
  }

  for (const [name, count] of Object.entries({ ...totals, ...failures })) {
    console.log(`${String(count).padStart(8)} ${name}`);
  }
  return countFailures() === 0;
}
