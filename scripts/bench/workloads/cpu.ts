// The library's own work, which shows where there is no network to wait for.
import { undiciFetch } from '@core/adapters/undici';
import { toNodeReadable } from '@core/node-stream';
import { open } from '@core/readseeker';
import { KIB, MIB, rangesTask, scattered, spaced } from '../files/data.js';
import { fetchEach, oneGet, readEach } from '../readers.js';
import { workload } from '../workload.js';

export default [
  workload({
    name: 'small',
    title: '1,000 ranges of 4 KiB in turn',
    links: { loopback: { cpu: 1.15 } },
    runs: 25,
    task: () => rangesTask(scattered(1000, 4 * KIB)),
    ours: {
      readAt: readEach(({ url }) => open(url)),
      'with undiciFetch': readEach(({ url }) => open(url, { fetch: undiciFetch() })),
    },
    peers: { 'node-fetch': fetchEach() },
  }),
  workload({
    name: 'large',
    title: '256 MiB as a Node stream',
    links: { loopback: { ms: 1.25 } },
    runs: 11,
    task: () => rangesTask(spaced(1, 256 * MIB)),
    ours: {
      async toNodeReadable({ url }, sum) {
        const file = await open(url);
        await sum.addAll(toNodeReadable(file, { end: 256 * MIB }));
        await file.close();
      },
    },
    peers: { 'node-fetch': oneGet },
  }),
];
