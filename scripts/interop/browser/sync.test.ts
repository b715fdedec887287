// @core/sync as an application gets it: installed, and then served or bundled. Each way must find the worker.
import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { content, type RangeServer, startServer } from '@core/testing';
import { expect } from 'chai';
import * as esbuild from 'esbuild';
import type { Browser } from 'puppeteer-core';
import { type BrowserName, launch } from './browsers.js';
import { EXPOSED } from './origins.js';

const vite = await import('vite');
const run = promisify(execFile);

const ROOT = join(import.meta.dirname, '../../..');
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};
const SQL = `PRAGMA journal_mode = WAL;
  CREATE TABLE item (id INTEGER PRIMARY KEY, name TEXT UNIQUE);
  INSERT INTO item SELECT value, 'item ' || value FROM generate_series(1, 50000);`;

const FILES = {
  'package.json': '{ "type": "module" }',
  'index.html': '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
  'main.js': `
    import { fromBytes } from '@core/readseeker';
    import { openSync, shareSource } from '@core/sync';
    const message = (work) => { try { work(); } catch (error) { return error.message; } };
    globalThis.start = (origin) => new Promise((resolve) => {
      const worker = new Worker(new URL('./app.js', import.meta.url), { type: 'module' });
      const onPage = message(() => openSync(origin));
      const handle = crossOriginIsolated && shareSource(fromBytes(new Uint8Array([1, 2, 3])));
      worker.onmessage = ({ data }) => resolve({ ...data, onPage });
      worker.onerror = ({ message }) => resolve({ failure: message ?? 'The worker did not load.' });
      worker.postMessage({ origin, handle });
    });`,
  'app.js': `
    import { HttpStatusError } from '@core/readseeker';
    import { fromShared, openSync, startWorker } from '@core/sync';
    import { openDatabase } from '@core/sync/sqlite';
    const thrown = (work) => { try { work(); } catch (error) { return error; } };
    const tail = (file, length) => {
      const bytes = new Uint8Array(length);
      file.readAt(bytes, file.size - length);
      return [...bytes.subarray(-3)];
    };
    async function work({ origin, handle }) {
      const early = thrown(() => openSync(origin)).message;
      await startWorker();
      const db = await openDatabase(origin + 'data.db');
      return {
        early,
        remote: tail(openSync(origin + 'big'), 3e6),
        shared: tail(fromShared(handle), 3),
        isTyped: thrown(() => openSync(origin + 'missing')) instanceof HttpStatusError,
        id: db.selectValue("SELECT id FROM item WHERE name = 'item 43210'"),
      };
    }
    onmessage = ({ data }) => work(data).catch(({ message }) => ({ failure: message })).then(postMessage);`,
  'node.js': `
    import { openSync } from '@core/sync';
    const bytes = Buffer.alloc(3);
    const file = openSync(process.argv[2]);
    file.readAt(bytes, file.size - 3);
    console.log(JSON.stringify([...bytes]));`,
};

const SIZE = 2 ** 33;
const TAIL = [...content(SIZE - 3, SIZE)];

/** Our packages are copied, since bundlers take a link for the application's own source. */
function makeProject(): string {
  const folder = mkdtempSync(join(tmpdir(), 'readseeker-sync-'));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
  const modules = join(folder, 'node_modules');
  for (const name of ['cache', 'ranges', 'readseeker', 'sync']) {
    const home = join(ROOT, 'packages', name);
    for (const part of ['dist', 'package.json']) {
      cpSync(join(home, part), join(modules, '@core', name, part), { recursive: true });
    }
    const { dependencies = {} } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    for (const dependency of Object.keys(dependencies)) {
      const link = join(modules, '@core', name, 'node_modules', dependency);
      mkdirSync(join(link, '..'), { recursive: true });
      symlinkSync(realpathSync(join(home, 'node_modules', dependency)), link);
    }
  }
  const sqlite = 'node_modules/@sqlite.org/sqlite-wasm';
  cpSync(realpathSync(join(ROOT, sqlite)), join(folder, sqlite), { recursive: true });
  return folder;
}

describe('@core/sync in an application', () => {
  const browsers = new Map<BrowserName, Browser>();
  let root: string;
  let origin: RangeServer;

  before(async () => {
    root = makeProject();
    await run('sqlite3', [join(root, 'data.db'), SQL]);
    origin = await startServer({ size: SIZE });
    origin.put('/data.db', readFileSync(join(root, 'data.db')));
    origin.faults = ({ url }) => ({ headers: EXPOSED, ...(url === '/missing' && { status: 404 }) });
  });
  after(async () => {
    for (const browser of browsers.values()) await browser.close();
    await origin.close();
    rmSync(root, { recursive: true });
  });

  async function visit(url: string, name: BrowserName = 'Chromium') {
    const browser = browsers.get(name) ?? (await launch(name));
    browsers.set(name, browser);
    const tab = await browser.newPage();
    await tab.goto(url, { timeout: 0 });
    const outcome = await tab.evaluate(`start('${origin.url('/')}')`).finally(() => tab.close());
    return outcome as Record<string, unknown>;
  }

  /** Serves a folder as it is, but for the file that is `lacking`. */
  async function visitFolder(
    folder: string,
    { headers = ISOLATED as {}, lacking = '', name = 'Chromium' as BrowserName } = {},
  ) {
    const site = await startServer();
    const types = { html: 'text/html', js: 'text/javascript', wasm: 'application/wasm' };
    for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
      const type = types[file.split('.').at(-1) as keyof typeof types];
      if (type) site.put(`/${file}`, readFileSync(join(folder, file)), type);
    }
    site.faults = ({ url }) => ({ headers, ...(url === lacking && { status: 404 }) });
    return visit(site.url('/index.html'), name).finally(() => site.close());
  }

  function expectWorks({ early, onPage, ...results }: Record<string, unknown>): void {
    expect(results).to.eql({ remote: TAIL, shared: [1, 2, 3], isTyped: true, id: 43_210 });
    expect(early).to.include('await startWorker()');
    expect(onPage).to.match(/main thread.*new Worker/);
  }

  const viteConfig = () => ({ root, configFile: false as const, logLevel: 'silent' as const });

  for (const [how, optimizeDeps] of Object.entries({
    'unbundled, with only its imports resolved': { noDiscovery: true },
    // Without `entries`, Vite finds the imports of a worker late, and reloads the page.
    "from Vite's development server": {
      entries: ['main.js', 'app.js'],
      exclude: ['@sqlite.org/sqlite-wasm'],
    },
  })) {
    it(`works in Chromium ${how}`, async () => {
      const server = await vite.createServer({
        ...viteConfig(),
        optimizeDeps,
        server: {
          host: '127.0.0.1',
          port: 0,
          headers: ISOLATED,
          watch: null,
          fs: { strict: false },
        },
      });
      try {
        await server.listen();
        const { port } = server.httpServer!.address() as AddressInfo;
        expectWorks(await visit(`http://127.0.0.1:${port}/`));
      } finally {
        await server.close();
      }
    });
  }

  it('works in Chromium when it is built by Vite, with no settings', async () => {
    await vite.build({ ...viteConfig(), build: { outDir: 'vite' } });
    expectWorks(await visitFolder(join(root, 'vite')));
  });

  describe('built by esbuild for a browser', () => {
    let outdir: string;
    before(async () => {
      outdir = join(root, 'esbuild');
      const entryPoints = {
        main: 'main.js',
        app: 'app.js',
        'readseeker-worker': '@core/sync/worker',
      };
      await esbuild.build({
        absWorkingDir: root,
        entryPoints,
        outdir,
        bundle: true,
        minify: true,
        format: 'esm',
      });
      cpSync(join(root, 'index.html'), join(outdir, 'index.html'));
      cpSync(
        join(root, 'node_modules/@sqlite.org/sqlite-wasm/dist/sqlite3.wasm'),
        join(outdir, 'sqlite3.wasm'),
      );
    });

    for (const name of ['Chromium', 'Firefox'] as const) {
      it(`works in ${name}`, async () => expectWorks(await visitFolder(outdir, { name })));
    }

    it('says what to bundle when the worker is missing', async () => {
      const { failure } = await visitFolder(outdir, { lacking: '/readseeker-worker.js' });
      expect(failure).to.include("bundle '@core/sync/worker'");
    });

    it('names the headers that a page lacks', async () => {
      const { failure, onPage } = await visitFolder(outdir, { headers: {} });
      for (const message of [failure, onPage])
        expect(message).to.include('Cross-Origin-Opener-Policy: same-origin');
    });
  });

  /** The bundle is moved away from node_modules, as it is when it is deployed. */
  async function expectWorksOnNode(bundle: (folder: string) => Promise<unknown>, type: string) {
    const folder = mkdtempSync(join(tmpdir(), 'readseeker-bundle-'));
    try {
      await bundle(folder);
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
      const { stdout } = await run(process.execPath, [join(folder, 'node.js'), origin.url()]);
      expect(JSON.parse(stdout)).to.eql(TAIL);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  const entryPoints = { node: 'node.js', 'readseeker-worker': '@core/sync/worker' };
  for (const [format, type] of [
    ['esm', 'module'],
    ['cjs', 'commonjs'],
  ] as const) {
    it(`works on Node when it is bundled by esbuild as ${format}`, () =>
      expectWorksOnNode(
        (outdir) =>
          esbuild.build({
            absWorkingDir: root,
            entryPoints,
            outdir,
            bundle: true,
            platform: 'node',
            format,
            logLevel: 'error',
          }),
        type,
      ));
  }

  it('works on Node when it is bundled by Vite', () =>
    expectWorksOnNode(
      (outDir) =>
        vite.build({
          ...viteConfig(),
          ssr: { noExternal: true },
          build: {
            ssr: true,
            outDir,
            rolldownOptions: { input: { ...entryPoints, node: join(root, 'node.js') } },
          },
        }),
      'module',
    ));
});
