// nginx, and the routes by which a contestant reaches it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startNginx } from '../servers/web-servers.js';
import type { LinkSettings } from './link.js';
import type { RouteName } from './workload.js';

export interface Traffic {
  requests: number;
  bytes: number;
}

export interface Route {
  /** A file's name goes after this. */
  base: string;
  /** The traffic since the last call. */
  takeTraffic(): Promise<Traffic>;
}

export interface Site {
  routes: Record<RouteName, Route>;
  stop(): Promise<void>;
}

export async function startSite(folder: string, link: LinkSettings): Promise<Site> {
  const log = join(folder, 'access.log');
  const nginx = await startNginx(folder, {
    directives: `
      location /one-range/ { alias ${folder}/; max_ranges 1; }
      location /loopback/ { alias ${folder}/; access_log ${log}; }`,
  });
  const relay = fork(join(import.meta.dirname, 'relay.ts'), [
    String(nginx.port),
    JSON.stringify(link),
  ]);
  const reply = async <T>(): Promise<T> => (await once(relay, 'message'))[0] as T;
  const origin = `http://127.0.0.1:${await reply<number>()}`;
  const takeTraffic = (): Promise<Traffic> => {
    relay.send('traffic');
    return reply();
  };

  return {
    routes: {
      link: { base: `${origin}/`, takeTraffic },
      'link without multi-range': { base: `${origin}/one-range/`, takeTraffic },
      loopback: { base: `${nginx.origin}/loopback/`, takeTraffic: () => takeLog(log) },
    },
    async stop() {
      relay.disconnect();
      await nginx.stop();
    },
  };
}

async function takeLog(log: string): Promise<Traffic> {
  // nginx writes the line after the response.
  await sleep(50);
  const sizes = [...readFileSync(log, 'utf8').matchAll(/" \d{3} (\d+) "/g)];
  truncateSync(log);
  return { requests: sizes.length, bytes: sizes.reduce((sum, [, size]) => sum + Number(size), 0) };
}
