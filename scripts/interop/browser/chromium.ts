// Headless Chromium, on a loopback page that has loaded our bundle.
import { existsSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type RangeServer, startServer } from '@core/testing';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { scratchFolder } from '../../servers/daemon.js';
import type * as library from './library.js';

/** Left to itself, Chromium calls home. With these it reaches 127.0.0.1 and nothing else. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** It is sent to the page as text, so it can use nothing but its arguments, which must be JSON. */
type Job<A extends unknown[], T> = (exports: typeof library, ...args: A) => Promise<T>;

export interface Browser {
  /** Serves the page, so its files are of the page's own origin. */
  site: RangeServer;
  /** Runs `job` in the page. Rejects if the page has met an error that nothing handled. */
  run<A extends unknown[], T>(job: Job<A, T>, ...args: A): Promise<T>;
  runInWorker<A extends unknown[], T>(job: Job<A, T>, ...args: A): Promise<T>;
  close(): Promise<void>;
}

declare function before(hook: () => Promise<void>): void;
declare function after(hook: () => Promise<void>): void;

/** Gives the enclosing mocha suite a browser of its own. */
export function useBrowser(onStart: (browser: Browser) => void): void {
  let browser: Browser | undefined;
  before(async () => onStart((browser = await startBrowser())));
  after(async () => browser?.close());
}

async function startBrowser(): Promise<Browser> {
  const executablePath = findChromium();
  const script = await bundle();
  // A profile on disk, because a private window has no disk cache.
  const profile = scratchFolder('chromium');
  const context = await chromium.launchPersistentContext(profile, { executablePath, args: FLAGS });
  const site = await startServer();
  site.put('/library.js', script, 'text/javascript');
  site.put('/worker.js', Buffer.from('// Waits for a job.'), 'text/javascript');
  site.put('/', Buffer.from('<!doctype html><link rel="icon" href="data:,">'), 'text/html');

  const page = await context.newPage();
  const unhandled: Error[] = [];
  page.on('pageerror', (error) => unhandled.push(error));
  await page.goto(site.url('/'));

  return {
    site,
    async run<A extends unknown[], T>(job: Job<A, T>, ...args: A) {
      const result = await page.evaluate<T>(call(job, args));
      if (unhandled.length) throw new AggregateError(unhandled.splice(0), 'Unhandled in the page.');
      return result;
    },
    async runInWorker<A extends unknown[], T>(job: Job<A, T>, ...args: A) {
      const [worker] = await Promise.all([
        page.waitForEvent('worker'),
        page.evaluate('window.worker = new Worker("/worker.js", { type: "module" })'),
      ]);
      return worker.evaluate<T>(call(job, args));
    },
    async close() {
      await context.close();
      await site.close();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function call(job: { toString(): string }, args: unknown[]): string {
  // tsx wraps each named function in a call to `__name`.
  return `import('/library.js').then((exports) => {
    const __name = (named) => named;
    return (${job.toString()})(exports, ...${JSON.stringify(args)});
  })`;
}

async function bundle(): Promise<Uint8Array> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'library.ts')],
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return Buffer.concat(outputFiles.map(({ contents }) => contents));
}

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = folders.map((folder) => join(folder, 'chromium')).find(existsSync);
  if (!path) throw new Error('There is no chromium on PATH. See .ci/run.');
  return path;
}
