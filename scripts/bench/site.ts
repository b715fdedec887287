// nginx, and the routes by which a contestant reaches it.
import { fork } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Limiter } from '@core/readseeker';
import { startNginx } from '../servers/web-servers.js';
import { ask } from './child.js';
import type { RelayCommand, RelaySettings, Traffic } from './relay.js';

/** A way to the files. Over a link, each is a new origin. */
export interface Route {
  /** A file's name goes after this. */
  base: string;
  /** Drops the link's connections, and gives the traffic since the last call. */
  reset(): Promise<Traffic>;
}

export interface Site {
  /** Straight to nginx, for warming up. */
  warmUpBase(listsRefused: boolean): string;
  /** With no `link`, the route goes straight to nginx. */
  openRoute(link: RelaySettings | undefined, listsRefused: boolean): Promise<Route>;
  stop(): Promise<void>;
}

/** With `max_ranges 1`, nginx answers a list of ranges with the whole file, as S3 does. */
const pathFor = (listsRefused: boolean): string => (listsRefused ? '/one-range/' : '/');

export async function startSite(folder: string, scratch: string): Promise<Site> {
  const log = join(scratch, 'access.log');
  const nginx = await startNginx(folder, {
    directives: `
      keepalive_requests 1000000;
      location /one-range/ { alias ${folder}/; max_ranges 1; }
      location /loopback/ { alias ${folder}/; access_log ${log}; }`,
  });
  const relay = fork(join(import.meta.dirname, 'relay.ts'), [String(nginx.port)]);
  const inTurn = new Limiter(1);
  const tell = <Reply>(command: RelayCommand): Promise<Reply> =>
    inTurn.run(() => ask<Reply>(relay, command));

  return {
    warmUpBase: (listsRefused) => nginx.origin + pathFor(listsRefused),
    async openRoute(link, listsRefused) {
      if (!link) {
        writeFileSync(log, '');
        return { base: `${nginx.origin}/loopback/`, reset: () => readLog(log) };
      }
      const port = await tell<number>({ open: link });
      const base = `http://127.0.0.1:${port}${pathFor(listsRefused)}`;
      return { base, reset: () => tell({ reset: port }) };
    },
    async stop() {
      relay.disconnect();
      await nginx.stop();
    },
  };
}

async function readLog(log: string): Promise<Traffic> {
  // nginx writes the line after the response.
  await sleep(50);
  const sizes = [...readFileSync(log, 'utf8').matchAll(/" \d{3} (\d+) "/g)];
  return { requests: sizes.length, bytes: sizes.reduce((sum, [, size]) => sum + Number(size), 0) };
}
