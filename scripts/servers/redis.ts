import { type Daemon, startDaemon } from './daemon.js';

/** Debian's Redis, which saves nothing to disk. Its `origin` is a `redis://` URL. */
export function startRedis(): Promise<Daemon> {
  return startDaemon(
    (port) => ({
      command: 'redis-server',
      args: ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''],
    }),
    'redis',
  );
}
