// Shows that a link is what it claims to be, by one GET from curl.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { rangesTask } from './files/data.js';
import type { Link } from './links.js';
import type { Network } from './network.js';
import type { Figures } from './workload.js';

/** Gives the link's round trip, how long a new connection takes over its first bytes, and its rate. */
export async function checkLink(link: Link, network: Network): Promise<Figures> {
  const { file } = await rangesTask([]);
  const get = async (length: number): Promise<{ roundTrip: number; ms: number }> => {
    const { result } = await network.measure((origin) => {
      const curl = [
        'curl',
        '-qsSf',
        '--http1.1',
        '--noproxy',
        '*',
        '-o',
        '/dev/null',
        '-w',
        '%{json}',
      ];
      const request = ['--cacert', `${network.env.NODE_EXTRA_CA_CERTS}`, '-r', `0-${length - 1}`];
      const [command, ...args] = [...network.atClient, ...curl, ...request, `${origin}/${file}`];
      return promisify(execFile)(command, args);
    });
    const times = JSON.parse(result.stdout);
    return {
      roundTrip: times.time_connect * 1000,
      ms: (times.time_total - times.time_appconnect) * 1000,
    };
  };
  const [byte, small, large] = [await get(1), await get(64 * 1024), await get(1024 * 1024)];
  // Slow start is over within the shorter of these, so they differ by a second at the steady rate.
  const [shorter, longer] = [
    await get(link.bytesPerSecond / 2),
    await get(link.bytesPerSecond * 1.5),
  ];
  return {
    'round trip, ms': Math.round(byte.roundTrip),
    '1 byte, ms': Math.round(byte.ms),
    '64 KiB, ms': Math.round(small.ms),
    '1 MiB, ms': Math.round(large.ms),
    'steady MB/s': link.bytesPerSecond / (longer.ms - shorter.ms) / 1000,
  };
}
