import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DownloadEvent, type DownloadOptions, download } from '@core/download';
import { defaultFetch, type Fetch } from '@core/readseeker';
import {
  assertBytes,
  content,
  type Fault,
  type RangeServer,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';

export const MIB = 1024 * 1024;
/** Too small to be worth a second request. */
export const SMALL = 300_000;
export const PART = 'data.bin.readseeker.part';
export const OLD = 'data.bin.readseeker.old';
export const RECORD = 'data.bin.readseeker.json';

const PROGRAM = `
  import { download } from '@core/download';
  const [url, path] = process.argv.slice(1);
  await download(url, path).catch((error) => console.log(error.code, error.message));
`;

export async function until(condition: () => unknown): Promise<void> {
  while (!condition()) await sleep(5);
}

/** Fails the requests with these numbers as a machine does that has lost its network. */
export function offlineAt(...numbers: number[]): Fetch {
  let count = 0;
  return async (url, init) => {
    if (!numbers.includes(++count)) return defaultFetch(url, init);
    throw Object.assign(new Error('getaddrinfo ENOTFOUND'), { code: 'ENOTFOUND' });
  };
}

/** A server, an empty folder and a list of events, all new for each test. */
export class Setup {
  server!: RangeServer;
  folder = '';
  events: DownloadEvent[] = [];
  #children: ChildProcess[] = [];

  constructor() {
    beforeEach(() => {
      this.folder = mkdtempSync(join(tmpdir(), 'readseeker-download-'));
      this.events = [];
    });
    afterEach(() => {
      for (const child of this.#children.splice(0)) child.kill('SIGKILL');
      rmSync(this.folder, { recursive: true });
    });
    useServer((server) => (this.server = server), { size: SMALL });
  }

  get files(): string[] {
    return readdirSync(this.folder).toSorted();
  }

  /** What the record on disk says is there. It may be missing, or caught in mid-save. */
  get recordedPieces(): { start: number; end: number }[] {
    try {
      return this.record().pieces;
    } catch {
      return [];
    }
  }

  get recordedBytes(): number {
    return this.recordedPieces.reduce((sum, { start, end }) => sum + end - start, 0);
  }

  path(name = 'data.bin'): string {
    return join(this.folder, name);
  }

  record() {
    return JSON.parse(readFileSync(this.path(RECORD), 'utf8'));
  }

  eventsOf<T extends DownloadEvent['type']>(type: T) {
    return this.events.filter((event) => event.type === type) as (DownloadEvent & { type: T })[];
  }

  get restarts(): string[] {
    return this.eventsOf('restarted').map(({ reason }) => reason);
  }

  /** A response so slow that more requests follow, until the server has had `requests` or `chunks` are sent. */
  slowUntil(requests: number, chunks = Infinity): Fault {
    const { log } = this.server;
    const trickle = {
      bytes: 4096,
      get ms() {
        return log.length < requests && chunks-- > 0 ? 50 : 0;
      },
    };
    return { trickle };
  }

  download(options: DownloadOptions = {}, url = this.server.url()) {
    const onEvent = (event) => void this.events.push(event);
    return download(url, this.path(), { retryDelay: 1, onEvent, ...options });
  }

  /** Aborts a download that holds exactly its first `bytes`, once `after` have come. Clears the log. */
  async interrupt(
    bytes: number,
    options: DownloadOptions = {},
    url = this.server.url(),
    after = bytes,
  ) {
    const faults = this.server.faults as Fault | undefined;
    this.server.faults = { ...faults, cut: { after, by: 'stall' } };
    const controller = new AbortController();
    const onProgress = (progress) => progress.bytes === bytes && controller.abort('stop');
    const { signal } = controller;
    const stopped = this.download({ ...options, concurrency: 1, signal, onProgress }, url);
    expect(await rejection(stopped)).to.equal('stop');
    this.server.faults = faults;
    this.server.log.length = 0;
  }

  /** Downloads in another process, after the shell command `before`. It prints any error. */
  spawn(url: string, before = 'true') {
    const node = [process.execPath, '--input-type=module', '-e', PROGRAM, url, this.path()];
    const child = spawn('sh', ['-c', `${before} && exec "$@"`, 'sh', ...node], {
      cwd: import.meta.dirname,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.#children.push(child);
    const output = Promise.all([text(child.stdout), once(child, 'close')]).then(([out]) => out);
    return { child, output };
  }

  /** The target holds the server's present content, and is all that the folder holds. */
  expectWhole(size = SMALL): void {
    expect(this.files).to.deep.equal(['data.bin']);
    assertBytes(readFileSync(this.path()), content(0, size, this.server.version));
  }
}
