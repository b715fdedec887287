// Warm hits of `readseeker proxy` beside nginx's slice cache, with one process each.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { ByteRange } from '@core/readseeker';
import { type Launch, startDaemon } from '../../servers/daemon.js';
import { nginxLaunch } from '../../servers/web-servers.js';
import { KIB, type Ranges, rangesTask, scattered } from '../files/data.js';
import { fetchEach } from '../readers.js';
import { Checksum, type Contestant, workload } from '../workload.js';

const COMMAND = fileURLToPath(new URL('../../../packages/cli/dist/bin.js', import.meta.url));
const CLIENTS = 200;
const HITS = 10_000;

type Launcher = (origin: string, port: number, folder: string) => Launch;

const readseeker: Launcher = (origin, port, folder) => ({
  command: process.execPath,
  args: [COMMAND, 'proxy', origin, '--port', `${port}`, '--cache', join(folder, 'cache')],
});

const nginx: Launcher = (origin, port, folder) =>
  nginxLaunch(
    folder,
    `keepalive_requests 1000000;
    proxy_cache_path cache keys_zone=slices:10m use_temp_path=off;
    server {
      listen 127.0.0.1:${port};
      location / {
        slice 64k;
        proxy_cache slices;
        proxy_cache_key $uri$slice_range;
        proxy_cache_valid 206 1h;
        proxy_set_header Range $slice_range;
        proxy_pass ${origin};
      }
    }`,
  );

async function hitsPerSecond(url: string, ranges: ByteRange[], folder: string): Promise<number> {
  const script = join(folder, 'ranges.lua');
  writeFileSync(
    script,
    `local ranges = { ${ranges.map(({ start, end }) => `"bytes=${start}-${end - 1}"`).join()} }
    function request() return wrk.format(nil, nil, { Range = ranges[math.random(#ranges)] }) end`,
  );
  const args = ['-t1', `-c${CLIENTS}`, '-d2s', '--timeout', '30s', '-s', script, url];
  const { stdout } = await promisify(execFile)('wrk', args);
  const rate = /Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1];
  if (!rate || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`wrk failed:\n${stdout}`);
  return Number(rate);
}

function warmHits(launch: Launcher): Contestant<Ranges> {
  return async (job, sum) => {
    const { origin, pathname } = new URL(job.url);
    const proxy = await startDaemon((port, folder) => launch(origin, port, folder));
    const url = proxy.origin + pathname;
    try {
      // The first pass fills the cache. wrk does not look at bodies, so the second checks them.
      for (const each of [new Checksum(), sum]) await fetchEach(16)({ ...job, url }, each);
      if (job.isWarmUp) return undefined;
      // The first load lets V8 compile the code, as it has in any server that is busy.
      await hitsPerSecond(url, job.ranges, job.folder);
      const rate = await hitsPerSecond(url, job.ranges, job.folder);
      return { ms: (1000 * HITS) / rate, hitsPerSecond: rate };
    } finally {
      await proxy.stop();
    }
  };
}

export default [
  workload({
    name: 'hits',
    title: '10,000 warm proxy hits of 16 KiB',
    links: { loopback: { ms: 2 } },
    runs: 7,
    task: () => rangesTask(scattered(500, 16 * KIB)),
    ours: { 'readseeker proxy': warmHits(readseeker) },
    peers: { "nginx's slice cache": warmHits(nginx) },
  }),
];
