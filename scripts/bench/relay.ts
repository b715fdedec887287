// A TCP relay that makes loopback behave like a distant server, in a process of its own.
// Each run gets a new port, so that no connection or memory of an origin outlives a run.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { Link, type LinkSettings } from './link.js';

/** One for TCP's handshake and one for that of TLS 1.3. */
const HANDSHAKE_ROUND_TRIPS = 2;
const HOLD_MS = 1000;

export interface RelaySettings extends LinkSettings {
  /** Holds back one request in this many. */
  holdEvery?: number | undefined;
}

export interface Traffic {
  requests: number;
  lists?: number;
  connections?: number;
  bytes: number;
}

/** `open` is answered with a port. `reset` drops its connections, and is answered with their traffic. */
export type RelayCommand = { open: RelaySettings } | { reset: number };

class Relay {
  readonly #settings: RelaySettings;
  #link: Link;
  #counts = { requests: 0, lists: 0, connections: 0 };

  constructor(settings: RelaySettings) {
    this.#settings = settings;
    this.#link = new Link(settings);
  }

  accept(client: Socket): void {
    const server = connect({ port: Number(process.argv[2]), host: '127.0.0.1', noDelay: true });
    this.#counts.connections++;
    this.#link.carry(server, client);
    // Contestants hang up on bodies that they do not want. 'close' follows every error.
    for (const socket of [client, server]) socket.on('error', () => {});
    client.on('close', () => server.destroy());

    let unfinished = '';
    const onData = (chunk: Buffer): void => {
      // No request has a body, so each ends at an empty line.
      const heads = (unfinished + chunk.toString('latin1')).split(/(?<=\r\n\r\n)/);
      unfinished = heads.at(-1)?.endsWith('\r\n\r\n') ? '' : (heads.pop() ?? '');
      for (const head of heads) this.#forward(head, server);
    };
    setTimeout(() => client.on('data', onData), HANDSHAKE_ROUND_TRIPS * this.#settings.roundTripMs);
  }

  reset(): Traffic {
    const traffic = { ...this.#counts, bytes: this.#link.bytesSent };
    this.#link.close();
    this.#link = new Link(this.#settings);
    this.#counts = { requests: 0, lists: 0, connections: 0 };
    return traffic;
  }

  #forward(head: string, server: Socket): void {
    const { holdEvery } = this.#settings;
    const send = (): void => void server.write(head, 'latin1');
    if (/^range:.*,/im.test(head)) this.#counts.lists++;
    this.#counts.requests++;
    if (holdEvery && this.#counts.requests % holdEvery === 0) setTimeout(send, HOLD_MS);
    else send();
  }
}

const relays = new Map<number, Relay>();

async function obey(command: RelayCommand): Promise<number | Traffic | undefined> {
  if ('reset' in command) return relays.get(command.reset)?.reset();
  const relay = new Relay(command.open);
  // It listens to the end, which keeps a later run from getting the same port.
  const listener = createServer({ noDelay: true }, (client) => relay.accept(client));
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const { port } = listener.address() as AddressInfo;
  relays.set(port, relay);
  return port;
}

process.on('message', (command: RelayCommand) => {
  void obey(command).then((reply) => process.send?.(reply));
});
process.on('disconnect', () => process.exit());
