// A model of a network path: a round trip, a rate for each connection and a rate for all.
import type { Socket } from 'node:net';

/** Connections take turns on the path in pieces of this size. */
const SLICE_BYTES = 16 * 1024;
/** What waits on either side of the path before the sender is held up. */
const BUFFER_BYTES = 1024 * 1024;

export interface LinkSettings {
  roundTripMs: number;
  /** In MB/s, as is `totalRate`. */
  connectionRate: number;
  totalRate: number;
}

export const LINKS = {
  near: { roundTripMs: 20, connectionRate: 25, totalRate: 100 },
  far: { roundTripMs: 100, connectionRate: 25, totalRate: 100 },
  slow: { roundTripMs: 60, connectionRate: 2, totalRate: 2 },
} satisfies Record<string, LinkSettings>;

interface Slice {
  bytes: Buffer;
  /** While it waits, when it came from the server. Once sent, when it reaches the client. */
  time: number;
}

/** The bytes of one connection on their way from the server to the client. */
class Flow {
  readonly server: Socket;
  readonly client: Socket;
  readonly waiting: Slice[] = [];
  readonly sent: Slice[] = [];
  /** When it may send its next slice. */
  freeAt = 0;

  constructor(server: Socket, client: Socket) {
    this.server = server;
    this.client = client;
  }

  get readyAt(): number {
    return Math.max(this.freeAt, this.waiting[0]?.time ?? Infinity);
  }

  deliver(now: number): void {
    const { server, client, waiting, sent } = this;
    client.cork();
    while (sent[0] && sent[0].time <= now) client.write((sent.shift() as Slice).bytes);
    client.uncork();
    if (client.writableLength > BUFFER_BYTES) this.freeAt = Math.max(this.freeAt, now + 2);
    if (waiting.length * SLICE_BYTES < BUFFER_BYTES) server.resume();
    if (server.closed && waiting.length + sent.length === 0) client.end();
  }
}

/**
 * Paces responses and delays them by the whole round trip, which a client cannot tell from half
 * each way. Times are computed, not slept, so a late timer does not slow the link down.
 */
export class Link {
  /** Bytes put on the path, whether or not the client stayed for them. */
  bytesSent = 0;

  readonly #settings: LinkSettings;
  readonly #flows = new Set<Flow>();
  #timer: NodeJS.Timeout | undefined;
  #freeAt = 0;

  constructor(settings: LinkSettings) {
    this.#settings = settings;
  }

  close(): void {
    clearInterval(this.#timer);
    for (const { client } of this.#flows) client.destroy();
  }

  carry(server: Socket, client: Socket): void {
    const flow = new Flow(server, client);
    this.#flows.add(flow);
    this.#timer ??= setInterval(() => this.#advance(), 1);
    client.on('close', () => this.#flows.delete(flow));
    server.on('data', (chunk: Buffer) => {
      const time = performance.now();
      for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
        flow.waiting.push({ bytes: chunk.subarray(start, start + SLICE_BYTES), time });
      }
      if (flow.waiting.length * SLICE_BYTES >= BUFFER_BYTES) server.pause();
    });
  }

  #advance(): void {
    const now = performance.now();
    for (let flow = this.#nextReady(now); flow; flow = this.#nextReady(now)) this.#send(flow);
    for (const flow of this.#flows) flow.deliver(now);
  }

  #nextReady(now: number): Flow | undefined {
    let first: Flow | undefined;
    for (const flow of this.#flows) if (flow.readyAt <= (first?.readyAt ?? now)) first = flow;
    return first;
  }

  #send(flow: Flow): void {
    const { roundTripMs, connectionRate, totalRate } = this.#settings;
    const start = flow.readyAt;
    const { bytes } = flow.waiting.shift() as Slice;
    const msAt = (rate: number): number => bytes.length / (rate * 1000);
    this.#freeAt = Math.max(start, this.#freeAt) + msAt(totalRate);
    flow.freeAt = Math.max(start + msAt(connectionRate), this.#freeAt);
    flow.sent.push({ bytes, time: flow.freeAt + roundTripMs });
    this.bytesSent += bytes.length;
  }
}
