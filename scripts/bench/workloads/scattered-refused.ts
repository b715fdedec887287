import type { Context, Contest } from '../workload.js';
import scattered from './scattered.js';

export default function scatteredRefused(context: Context): Contest {
  return {
    ...scattered(context),
    title: '500 scattered ranges of 4 KiB, from a server that answers a list with the whole file.',
    route: 'link without multi-range',
    targets: [{ of: 'readRanges', measure: 'time', versus: 'fetch, 16 at once', atMost: 1.1 }],
  };
}
