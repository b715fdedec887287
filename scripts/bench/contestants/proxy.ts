// Starts a caching proxy in front of the job's origin. A crowd fills it, which is what is timed and
// summed, and then wrk asks for the same ranges as fast as it can.
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { ByteRange } from '@core/readseeker';
import pMap from 'p-map';
import { type Daemon, startDaemon } from '../../servers/daemon.js';
import { compete } from '../compete.js';
import { peerFetch } from '../peer-fetch.js';

const CLIENTS = 200;
const LOAD_SECONDS = 2;

type Proxy = { slice: string } | { command: string; hasStore?: boolean };

const headerFor = ({ start, end }: ByteRange): string => `bytes=${start}-${end - 1}`;

/** One worker, as ours is one process. */
function nginxConfig(port: number, origin: URL, slice: string): string {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  return `
    daemon off;
    pid nginx.pid;
    events { worker_connections 4096; }
    http {
      access_log off;
      sendfile on;
      keepalive_requests 1000000;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
      proxy_cache_path cache keys_zone=slices:10m use_temp_path=off;
      upstream origin { server ${origin.host}; keepalive ${CLIENTS}; }
      server {
        listen 127.0.0.1:${port};
        location / {
          slice ${slice};
          proxy_cache slices;
          proxy_cache_key $uri$slice_range;
          proxy_cache_valid 206 1h;
          proxy_cache_lock on;
          proxy_http_version 1.1;
          proxy_set_header Connection "";
          proxy_set_header Range $slice_range;
          proxy_pass http://origin;
        }
      }
    }`;
}

function startProxy(proxy: Proxy, origin: URL): Promise<Daemon> {
  return startDaemon((port, folder) => {
    if ('slice' in proxy) {
      const args = ['-p', folder, '-c', 'config', '-e', 'stderr'];
      return { command: 'nginx', args, config: nginxConfig(port, origin, proxy.slice) };
    }
    const store = proxy.hasStore ? ['--cache', join(folder, 'cache')] : [];
    const args = [proxy.command, 'proxy', origin.origin, '--port', `${port}`, ...store];
    return { command: process.execPath, args };
  });
}

async function requestsPerSecond(
  url: string,
  ranges: ByteRange[],
  folder: string,
): Promise<number> {
  const script = join(folder, 'ranges.lua');
  writeFileSync(
    script,
    `local ranges = { ${ranges.map((range) => `"${headerFor(range)}"`).join(', ')} }
    function request() return wrk.format(nil, nil, { Range = ranges[math.random(#ranges)] }) end`,
  );
  const args = ['-t1', `-c${CLIENTS}`, `-d${LOAD_SECONDS}s`, '--timeout', '30s', '-s', script, url];
  const { stdout } = await promisify(execFile)('wrk', args);
  const rate = /Requests\/sec:\s*([\d.]+)/.exec(stdout)?.[1];
  if (!rate || /Non-2xx|Socket errors/.test(stdout))
    throw new Error(`wrk saw failures:\n${stdout}`);
  return Number(rate);
}

compete<Proxy & { ranges: ByteRange[] }>(async (job, sum) => {
  const origin = new URL(job.url);
  const proxy = await startProxy(job, origin);
  const url = proxy.origin + origin.pathname;
  const read = async (range: ByteRange): Promise<Buffer> => {
    const response = await peerFetch(url, { headers: { range: headerFor(range) } });
    return Buffer.from(await response.arrayBuffer());
  };
  const crowd = (): Promise<Buffer[]> => pMap(job.ranges, read, { concurrency: CLIENTS });
  try {
    const start = performance.now();
    const cold = Buffer.concat(await crowd());
    const ms = performance.now() - start;
    sum.add(cold);
    // wrk does not look at bodies, so this pass checks what a warm proxy sends.
    if (!cold.equals(Buffer.concat(await crowd()))) throw new Error('The warm bytes differ.');
    return { ms, cpu: undefined, rate: await requestsPerSecond(url, job.ranges, job.folder) };
  } finally {
    await proxy.stop();
  }
});
