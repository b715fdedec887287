import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createRangeProxy } from '@core/serve/proxy';
import { type Invocation, parseUrl } from '../command-line.js';
import { codeOf, report, UsageError } from '../errors.js';
import { print } from '../output.js';
import { createAgent } from '../proxy-variables.js';
import type { Session } from '../session.js';
import { onStopSignal } from '../signals.js';
import { publicUrl } from '../text.js';

/** How long the responses in flight get to finish. Docker kills a process after ten seconds. */
const GRACE_MS = 5000;
const IDLE_SWEEP_MS = 50;
const MAX_CONNECTIONS = 256;
const LISTEN_FAILURES = new Map([
  ['EADDRINUSE', 'the port is in use. Choose another with --port'],
  ['EACCES', 'permission is denied. Choose another port with --port'],
  ['EADDRNOTAVAIL', '--host is no address of this machine'],
]);

/** Serves until a signal stops it. */
export async function run(
  { operands, flags, headers }: Invocation,
  session: Session,
): Promise<void> {
  const origin = parseUrl(operands[0]);
  if (origin.search || origin.hash) throw new UsageError('ORIGIN cannot have a query.');
  const agent = await createAgent(origin);
  // The range proxy bounds only the connections of an agent that it has made itself.
  if (agent) agent.maxSockets = MAX_CONNECTIONS;
  const proxy = createRangeProxy(origin, {
    ...(await session.storeOptions()),
    agent,
    maxConnections: MAX_CONNECTIONS,
    headers,
    maxAge: flags['max-age'],
    followRedirect: flags['no-follow'] && (() => false),
    retries: flags.retries,
    idleTimeout: flags.timeout,
    onError: report,
  });
  const server = createServer((request, response) => void proxy(request, response));

  const stopping = new AbortController();
  const stopped = once(stopping.signal, 'abort');
  using _ = onStopSignal(() => stopping.abort());
  try {
    const address = await listen(server, flags.host ?? '127.0.0.1', flags.port ?? 8080);
    await print(`Listening on ${address} for ${publicUrl(origin)}`);
    await stopped;
    await drain(server);
  } finally {
    await proxy.close();
  }
}

async function listen(server: Server, host: string, port: number): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((cause: Error) => {
    const reason = LISTEN_FAILURES.get(codeOf(cause) ?? '') ?? cause.message;
    throw new Error(`Cannot listen on ${host}, port ${port}: ${reason}.`, { cause });
  });
  const bound = server.address() as AddressInfo;
  const name = bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
  return `http://${name}:${bound.port}/`;
}

/** Takes no more connections, and waits a while for those that are being answered. */
async function drain(server: Server): Promise<void> {
  // Node closes only the connections that are idle now, and would keep the others alive afterwards.
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}
