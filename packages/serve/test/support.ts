import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseMultipart } from '@core/ranges';
import { BaseSource } from '@core/readseeker';
import { contentResponse, serveContent } from '@core/serve';
import { collect, content } from '@core/testing';

export const DATE = 'Mon, 01 Jan 2024 00:00:00 GMT';

/** The generated file, with a log of what was read. `facts` replace its properties. */
export class TestSource extends BaseSource {
  size: number | undefined = 100;
  etag: string | undefined = '"v0"';
  lastModified: string | undefined = DATE;
  contentType: string | undefined = 'video/mp4';
  reads: string[] = [];
  openReads = 0;
  position = 0;
  isClosed = false;
  /** Where the bytes really end. */
  length: number | undefined;
  /** Runs before each chunk. */
  before?: (position: number) => unknown;

  constructor(facts = {}) {
    super();
    Object.assign(this, facts);
  }

  protected async *chunks(start, end) {
    this.reads.push(`${start}-${end}`);
    this.openReads++;
    try {
      const stop = Math.min(end, this.length ?? Infinity);
      for (this.position = start; this.position < stop; ) {
        await this.before?.(this.position);
        yield content(this.position, (this.position = Math.min(stop, this.position + 65_536)));
      }
    } finally {
      this.openReads--;
    }
  }

  protected override dispose() {
    this.isClosed = true;
  }
}

/** Gives the enclosing suite a `listen(handler)` whose servers close after each test. */
export function useListen() {
  const servers: http.Server[] = [];
  afterEach(() => {
    for (const server of servers.splice(0)) server.close().closeAllConnections();
  });
  return async (handler) => {
    const server = http.createServer(handler).listen(0, '127.0.0.1');
    servers.push(server);
    await once(server, 'listening');
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  };
}

/** Runs a suite over both entry points. `ask(source, init, options)` resolves to a Response. */
export function describeBoth(title, suite) {
  describe(`serveContent: ${title}`, () => {
    const listen = useListen();
    suite(async (source, init = {}, options = {}) =>
      fetch(await listen((req, res) => serveContent(req, res, source, options)), init),
    );
  });
  describe(`contentResponse: ${title}`, () => {
    suite((source, init = {}, options = {}) =>
      contentResponse(new Request('http://127.0.0.1/', init), source, options),
    );
  });
}

export const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());

/** Without those that Node adds to every response. */
export function headersOf(response) {
  const {
    date: _,
    connection: __,
    'keep-alive': ___,
    ...rest
  } = Object.fromEntries(response.headers);
  return rest;
}

export async function partsOf(response) {
  const bytes = await bytesOf(response);
  const parts: object[] = [];
  for await (const part of parseMultipart([bytes], response.headers.get('content-type'))) {
    parts.push({ ...part, body: await collect(part.body) });
  }
  return parts;
}

/** Mocha's timeout fails a condition that never comes true. */
export async function until(condition) {
  while (!condition()) await sleep(2, undefined, { ref: false });
}
