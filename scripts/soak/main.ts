import { register } from 'node:module';
import { parseArgs } from 'node:util';
import { BUGS } from './sabotage.js';
import { watchForSpinning } from './spinning.js';

const USAGE = `Usage: npm run soak -- [--short] [--operations N] [--seed N] [--break ${Object.keys(BUGS).join('|')}]`;

const { values } = parseArgs({
  options: {
    short: { type: 'boolean' },
    operations: { type: 'string' },
    seed: { type: 'string', default: '1' },
    break: { type: 'string' },
  },
});
const operations = Number(values.operations ?? (values.short ? 10_000 : 100_000));
const seed = Number(values.seed);
const isKnownBug = values.break === undefined || Object.hasOwn(BUGS, values.break);
if (![operations, seed].every((count) => Number.isSafeInteger(count) && count > 0) || !isKnownBug) {
  console.error(USAGE);
  process.exit(2);
}

if (values.break) register('./sabotage.js', import.meta.url, { data: values.break });
watchForSpinning();
// Only now, so that the core loads through the hook.
const { soak } = await import('./run.js');
// A sabotaged run only has to show that reads are checked.
const withSiblings = values.break === undefined;
// A hung operation would otherwise keep the process alive.
process.exit((await soak(operations, seed, withSiblings)) ? 0 : 1);
