import { once } from 'node:events';
import http2, { type ClientHttp2Session, constants } from 'node:http2';
import net, { type Socket } from 'node:net';
import tls, { type ConnectionOptions, type TLSSocket } from 'node:tls';
import { type FetchInit, type FetchResponse, NetworkError } from '@core/readseeker';
import { abortable, onAbort } from '@core/readseeker/internal';
import { requestHeadersOf, responseOf } from './messages.js';
import { CONNECTION_WINDOW_BYTES, STREAM_WINDOW_BYTES } from './windows.js';

/** As in the core's pool. A connection that is silent for this long takes no new requests. */
const IDLE_MS = 30_000;
/** How long an origin is remembered to have no HTTP/2. */
const HTTP1_MEMORY_MS = 10 * 60_000;

/** One origin's HTTP/2 connection, or the knowledge that it has none. */
export class Connection {
  readonly #socket: Socket;
  readonly #ready: Promise<void>;
  readonly #forget: () => void;
  #session: ClientHttp2Session | undefined;
  #state: 'connecting' | 'open' | 'http1' | 'retired' = 'connecting';
  /** The requests that are waiting for the handshake. */
  #waiting = 0;
  #hasAnswered = false;

  /** `forget` is called once the connection is of no use to new requests. */
  constructor(url: URL, options: ConnectionOptions, forget: () => void) {
    this.#forget = forget;
    this.#socket = connect(url, options);
    this.#ready = this.#start(url);
    this.#ready.catch(() => this.#retire());
  }

  get isUsable(): boolean {
    if (this.#state === 'open') return !this.#session?.closed && !this.#session?.destroyed;
    return this.#state !== 'retired';
  }

  /** Resolves to the response, or to what to do with a request that the server has not acted on. */
  async request(href: string, init: FetchInit): Promise<FetchResponse | 'use-http1' | 'reconnect'> {
    if (this.#state === 'connecting') await this.#awaitHandshake(init.signal);
    if (this.#state === 'http1' || !this.#session) return 'use-http1';

    const { sent, pseudo } = requestHeadersOf(href, init);
    const stream = this.#session.request({ ...pseudo, ...sent }, { endStream: true });
    const stop = onAbort(init.signal, (reason) => {
      // The retry of a request that timed out must not meet the same connection, which may be dead.
      if (isTimeout(reason)) this.#retire();
      stream.close(constants.NGHTTP2_CANCEL);
    });
    stream.once('close', stop);
    try {
      const response = await abortable(responseOf(stream, sent), init.signal);
      this.#hasAnswered = true;
      return response;
    } catch (error) {
      if (stream.rstCode === constants.NGHTTP2_HTTP_1_1_REQUIRED) return this.#fallBack();
      // Servers end a connection with GOAWAY after so many requests, and refuse those on their way.
      const wasRefused = stream.rstCode === constants.NGHTTP2_REFUSED_STREAM;
      if (wasRefused && this.#hasAnswered && !this.isUsable) return 'reconnect';
      throw error;
    }
  }

  async #start(url: URL): Promise<void> {
    const socket = this.#socket;
    const isSecure = url.protocol === 'https:';
    await once(socket, isSecure ? 'secureConnect' : 'connect');
    if (isSecure && (socket as TLSSocket).alpnProtocol !== 'h2') return void this.#fallBack();

    const session = http2.connect(url.origin, {
      createConnection: () => socket,
      settings: { enablePush: false, initialWindowSize: STREAM_WINDOW_BYTES },
    });
    session.setLocalWindowSize(CONNECTION_WINDOW_BYTES);
    // A session's error also reaches each of its streams.
    for (const event of ['error', 'close', 'timeout']) session.on(event, () => this.#retire());
    session.setTimeout(IDLE_MS);
    [this.#session, this.#state] = [session, 'open'];
  }

  async #awaitHandshake(signal: AbortSignal): Promise<void> {
    this.#waiting++;
    try {
      await abortable(this.#ready, signal);
    } finally {
      // An attempt to connect would keep the process alive, though its socket is unreferenced.
      const isAbandoned = --this.#waiting === 0 || isTimeout(signal.reason);
      if (isAbandoned && this.#state === 'connecting') this.#retire();
    }
  }

  #fallBack(): 'use-http1' {
    if (this.#state !== 'http1') setTimeout(this.#forget, HTTP1_MEMORY_MS).unref();
    this.#state = 'http1';
    this.#close();
    return 'use-http1';
  }

  #retire(): void {
    if (this.#state === 'http1') return;
    this.#state = 'retired';
    this.#forget();
    this.#close();
  }

  /** Lets the responses that are under way finish. */
  #close(): void {
    if (this.#session) this.#session.close();
    else this.#socket.destroy(Object.assign(new Error('No handshake.'), { code: 'ETIMEDOUT' }));
  }
}

/** The socket never holds the process open. While a read waits, the core's idle timer does. */
function connect(url: URL, options: ConnectionOptions): Socket {
  const isSecure = url.protocol === 'https:';
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const settings = {
    // Node abandons an address after 250 ms, and so never reaches a far host whose IPv6 has no route.
    autoSelectFamilyAttemptTimeout: 2000,
    ...(net.isIP(host) ? {} : { servername: host }),
    ...options,
    host,
    port: Number(url.port || (isSecure ? 443 : 80)),
    timeout: 0,
    ALPNProtocols: ['h2', 'http/1.1'],
  };
  const socket = isSecure ? tls.connect(settings) : net.connect(settings);
  // Trying a host's second address makes a new handle, which holds the process again.
  return socket
    .unref()
    .once('connect', () => socket.unref())
    .on('error', () => {});
}

/** Whether an abort's reason is the core's idle timeout, or an `AbortSignal.timeout`. */
function isTimeout(reason: unknown): boolean {
  return reason instanceof NetworkError || (reason as Error | undefined)?.name === 'TimeoutError';
}
