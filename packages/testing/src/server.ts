import http, {
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { asBytes } from '@core/readseeker/internal';
import { type Bytes } from '@core/readseeker/pure';
import { content } from './content.js';
import type { Fault } from './fault.js';
import { listenOnNewPort } from './listen.js';
import { planResponse, type ServedFile } from './plan.js';
import { pause, send } from './send.js';

const FIRST_MODIFIED = Date.UTC(2024, 0, 1);

export interface ServerOptions {
  /** The size of a generated file whose URL has no `?size=`. Default 1 MiB. */
  size?: number;
}

export interface LoggedRequest {
  readonly method: string;
  /** The path and the query. */
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  /** The Range header's text. */
  readonly range: string | undefined;
  /** Which connection it came on, counted from 1. */
  readonly connection: number;
  /** `undefined` until it is answered. */
  status: number | undefined;
  /** Body bytes handed to the socket so far. */
  bytesSent: number;
}

/** What `replace` is to say about the new content. By default the ETag and the date both change. */
export type Replacement = Partial<Pick<ServedFile, 'size' | 'etag' | 'lastModified'>>;

/** A range server on loopback. Every path is a file of generated `content`, unless `put` stored one. */
export class RangeServer implements AsyncDisposable {
  /** Every request so far. Set its length to 0 to count afresh. */
  readonly log: LoggedRequest[] = [];
  /** Chooses the fault for each request that no `inject` call covers. */
  faults: Fault | ((request: LoggedRequest) => Fault | undefined) | undefined;
  /** How often the content was replaced; the last argument of `content`. */
  version = 0;
  /** Connections accepted so far. */
  connections = 0;
  /** Responses that are neither finished nor abandoned. */
  busy = 0;
  /** Those of them that carry the file, and not a `status` of a fault. */
  serving = 0;

  readonly #http = http.createServer({ keepAliveTimeout: 60_000 });
  readonly #sockets = new Map<Socket, number>();
  readonly #injected: Fault[] = [];
  readonly #stored = new Map<string, { bytes: Uint8Array; contentType: string }>();
  #origin = '';
  #size: number;
  #replacement: Replacement = {};

  private constructor({ size = 1024 * 1024 }: ServerOptions) {
    this.#size = size;
    this.#http.on('request', (request, response) => {
      // A throwing fault script fails the test that wrote it, as an unhandled rejection.
      void this.#answer(request, response);
    });
    this.#http.on('connection', (socket) => {
      this.#sockets.set(socket, ++this.connections);
      socket.on('close', () => this.#sockets.delete(socket));
    });
  }

  static async start(options: ServerOptions = {}): Promise<RangeServer> {
    const server = new RangeServer(options);
    server.#origin = `http://127.0.0.1:${await listenOnNewPort(server.#http)}`;
    return server;
  }

  /** Connections that are open now, busy or idle. */
  get openSockets(): number {
    return this.#sockets.size;
  }

  /** The Range header of each logged request. */
  get ranges(): (string | undefined)[] {
    return this.log.map(({ range }) => range);
  }

  /** Body bytes of all logged requests. */
  get bytesSent(): number {
    return this.log.reduce((sum, { bytesSent }) => sum + bytesSent, 0);
  }

  /** The URL of a path, such as `/big?size=5368709120`. */
  url(path = '/file'): string {
    return this.#origin + path;
  }

  /** Serves `bytes` at `path`, and returns its URL. Call `replace` too if they are a new version. */
  put(path: string, bytes: Bytes, contentType = 'application/octet-stream'): string {
    this.#stored.set(new URL(this.url(path)).pathname, {
      bytes: asBytes(bytes, 'bytes'),
      contentType,
    });
    return this.url(path);
  }

  /** Applies these faults to the next requests, one each. */
  inject(...faults: Fault[]): void {
    this.#injected.push(...faults);
  }

  /** Moves every file to its next version. Responses under way finish with the old one. */
  replace(replacement: Replacement = {}): void {
    this.version++;
    this.#replacement = replacement;
    this.#size = replacement.size ?? this.#size;
  }

  /** Resolves when no response is busy, and rejects if one still is after `timeout` ms. */
  async idle(timeout = 5000): Promise<void> {
    const deadline = Date.now() + timeout;
    while (this.busy > 0) {
      if (Date.now() > deadline) throw new Error(`${this.busy} responses were never released.`);
      await sleep(2);
    }
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.#http.close(resolve));
    for (const socket of this.#sockets.keys()) socket.destroy();
    await closed;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = 'GET', url = '/', headers, socket } = request;
    const connection = this.#sockets.get(socket) ?? 0;
    const { range } = headers;
    const entry: LoggedRequest = {
      method,
      url,
      headers,
      range,
      connection,
      status: undefined,
      bytesSent: 0,
    };
    this.log.push(entry);
    this.busy++;
    response.on('close', () => this.busy--);

    const { faults } = this;
    const fault =
      this.#injected.shift() ?? (typeof faults === 'function' ? faults(entry) : faults) ?? {};
    if (!fault.status) {
      this.serving++;
      response.on('close', () => this.serving--);
    }
    if (fault.delay) await pause(response, fault.delay);
    if (response.destroyed) return;
    if (fault.reset) return void socket.resetAndDestroy();
    if (fault.raw !== undefined) return void socket.end(fault.raw, 'latin1');
    if (fault.respond) return fault.respond(request, response);

    const file = this.#fileAt(new URL(this.url(url.startsWith('/') ? url : `/${url}`)));
    const isValid = Number.isSafeInteger(file.size) && file.size >= 0;
    const plan = planResponse(file, range, isValid ? fault : { status: 400 });
    entry.status = plan.status;
    await send(response, plan, file, fault, (count) => {
      entry.bytesSent += count;
    });
  }

  #fileAt({ pathname, searchParams }: URL): ServedFile {
    const { version } = this;
    const stored = this.#stored.get(pathname);
    const { size, etag, lastModified } = this.#replacement;
    return {
      size: stored?.bytes.length ?? size ?? Number(searchParams.get('size') ?? this.#size),
      etag: etag ?? `"v${version}"`,
      lastModified: lastModified ?? new Date(FIRST_MODIFIED + version * 1000).toUTCString(),
      contentType: stored?.contentType ?? 'application/octet-stream',
      slice: (start, end) => stored?.bytes.subarray(start, end) ?? content(start, end, version),
    };
  }
}

export function startServer(options?: ServerOptions): Promise<RangeServer> {
  return RangeServer.start(options);
}
