// A TCP relay that makes loopback behave like a distant server. `site.ts` forks it, and it
// answers each message with the traffic since the last.
import { type AddressInfo, connect, createServer } from 'node:net';
import { Link, type LinkSettings } from './link.js';

/** One for TCP's handshake and one for that of TLS 1.3. */
const HANDSHAKE_ROUND_TRIPS = 2;

const port = Number(process.argv[2]);
const settings = JSON.parse(process.argv[3] ?? '') as LinkSettings;
const link = new Link(settings);
let requests = 0;

const relay = createServer({ noDelay: true }, (client) => {
  const server = connect({ port, host: '127.0.0.1', noDelay: true });
  link.carry(server, client);
  // Contestants hang up on bodies that they do not want. 'close' follows every error.
  for (const socket of [client, server]) socket.on('error', () => {});
  client.on('close', () => server.destroy());

  setTimeout(() => {
    let unfinished = '';
    client.on('data', (chunk: Buffer) => {
      // No request has a body, so each ends at an empty line.
      const heads = (unfinished + chunk.toString('latin1')).split('\r\n\r\n');
      unfinished = heads.pop() ?? '';
      requests += heads.length;
      server.write(chunk);
    });
  }, HANDSHAKE_ROUND_TRIPS * settings.roundTripMs);
});

relay.listen(0, '127.0.0.1', () => process.send?.((relay.address() as AddressInfo).port));
process.on('disconnect', () => process.exit());
process.on('message', () => {
  process.send?.({ requests, bytes: link.bytesSent });
  requests = link.bytesSent = 0;
});
