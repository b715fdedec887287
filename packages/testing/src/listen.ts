import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

/** Far below the number of ports that a system hands out, so that a new one is soon found. */
const REMEMBERED_PORTS = 4000;

const recentPorts = new Set<number>();

/** Readers remember things for each origin, so a server must not inherit an earlier one's port. */
export async function listenOnNewPort(server: Server): Promise<number> {
  await once(server.listen({ port: 0, host: '127.0.0.1' }), 'listening');
  const { port } = server.address() as AddressInfo;
  if (recentPorts.has(port)) {
    await once(server.close(), 'close');
    return listenOnNewPort(server);
  }
  recentPorts.add(port);
  const [oldest] = recentPorts;
  if (oldest && recentPorts.size > REMEMBERED_PORTS) recentPorts.delete(oldest);
  return port;
}
