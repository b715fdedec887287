// A loopback page that has loaded our bundle, in each browser.
import { join } from 'node:path';
import { type RangeServer, startServer } from '@core/testing';
import { build } from 'esbuild';
import type { Browser, Page as Tab } from 'puppeteer-core';
import { BROWSERS, type BrowserName, launch } from './browsers.js';
import type * as library from './library.js';

// The page lists its own errors, because Firefox tells its driver of CORS warnings as if they were.
const HTML = `<!doctype html><link rel="icon" href="data:,"><script>
  const unhandled = [];
  onerror = (message) => void unhandled.push(message);
  onunhandledrejection = ({ reason }) => void unhandled.push(String(reason));
</script>`;
const FIREFOX_QUOTA_KIB = 'dom.quotaManager.temporaryStorage.fixedLimit';
const WORKER = `onmessage = ({ data }) =>
  eval(data).then((result) => postMessage({ result }), ({ message }) => postMessage({ message }));`;

/**
 * It is sent to the page as text, so it can use nothing but its arguments. They must be JSON, and
 * so must its result, which may also hold Uint8Arrays.
 */
type Job<A extends unknown[], T> = (exports: typeof library, ...args: A) => Promise<T>;

interface PageOptions {
  quota?: number;
}

export class Page {
  readonly name: BrowserName;
  #browser: Browser | undefined;
  #tab: Tab | undefined;
  /** Serves the page, so its files are of the page's own origin. */
  site: RangeServer | undefined;

  constructor(name: BrowserName) {
    this.name = name;
  }

  /** `quota` is the most bytes that the page's origin may store. */
  async open({ quota }: PageOptions = {}): Promise<void> {
    const site = await startServer();
    this.site = site;
    site.put('/library.js', await bundle(), 'text/javascript');
    site.put('/worker.js', Buffer.from(WORKER), 'text/javascript');
    site.put('/', Buffer.from(HTML), 'text/html');

    this.#browser = await launch(this.name, quota ? { [FIREFOX_QUOTA_KIB]: quota / 1024 } : {});
    this.#tab = await this.#browser.newPage();
    await this.#tab.goto(site.url('/'));
    if (quota && this.name === 'Chromium') {
      const session = await this.#tab.createCDPSession();
      await session.send('Storage.overrideQuotaForOrigin', {
        origin: site.url(''),
        quotaSize: quota,
      });
    }
  }

  /** The same page in another tab, which closes with this one. */
  async openTab(): Promise<Page> {
    const other = new Page(this.name);
    other.#tab = await this.#browser?.newPage();
    await other.#tab?.goto(this.site?.url('/') ?? '');
    return other;
  }

  async reload(): Promise<void> {
    await this.#tab?.reload();
  }

  /** Runs `job` in the page. Rejects if the page has met an error that nothing handled. */
  run<A extends unknown[], T>(job: Job<A, T>, ...args: A): Promise<T> {
    return this.#evaluate(call(job, args));
  }

  runInWorker<A extends unknown[], T>(job: Job<A, T>, ...args: A): Promise<T> {
    return this.#evaluate(inWorker(call(job, args)));
  }

  async close(): Promise<void> {
    await this.#browser?.close();
    await this.site?.close();
  }

  async #evaluate<T>(expression: string): Promise<T> {
    const json = String(await this.#tab?.evaluate(expression));
    const unhandled = String(await this.#tab?.evaluate('unhandled.splice(0).join()'));
    if (unhandled) throw new Error(`Unhandled in the page: ${unhandled}`);
    const revive = (_: string, value: { base64?: string } | null): unknown =>
      value?.base64 === undefined ? value : Buffer.from(value.base64, 'base64');
    return JSON.parse(json, revive).value;
  }
}

declare function describe(title: string, body: () => void): void;
declare function before(hook: () => Promise<void>): void;
declare function after(hook: () => Promise<void>): void;

/** Defines a mocha suite once for each browser. The page is usable from its first hook on. */
export function describeInBrowsers(
  title: string,
  body: (page: Page) => void,
  options?: PageOptions,
): void {
  for (const name of BROWSERS) {
    describe(`in ${name}, ${title}`, () => {
      const page = new Page(name);
      before(() => page.open(options));
      after(() => page.close());
      body(page);
    });
  }
}

function call(job: { toString(): string }, args: unknown[]): string {
  // tsx wraps each named function in a call to `__name`.
  return `import('/library.js').then(async (exports) => {
    const __name = (named) => named;
    const value = await (${job.toString()})(exports, ...${JSON.stringify(args)});
    return JSON.stringify({ value }, (_, part) =>
      part instanceof Uint8Array ? { base64: part.toBase64() } : part);
  })`;
}

function inWorker(expression: string): string {
  return `new Promise((resolve, reject) => {
    const worker = new Worker('/worker.js', { type: 'module' });
    worker.onmessage = ({ data }) => data.result ? resolve(data.result) : reject(new Error(data.message));
    worker.postMessage(${JSON.stringify(expression)});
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
