import { type Daemon, startDaemon } from './daemon.js';

// In the foreground, as the caller's user, with no management port.
const FLAGS = '-F -j none -T none -s malloc,256m -t 3600'.split(' ');

/** Debian's Varnish, caching what `backend` serves. A PURGE request drops its URL from the cache. */
export function startVarnish(backend: Daemon): Promise<Daemon> {
  return startDaemon((port, folder) => ({
    command: 'varnishd',
    args: [...FLAGS, '-a', `127.0.0.1:${port}`, '-n', `${folder}/state`, '-f', `${folder}/config`],
    config: `vcl 4.1;
      backend default { .host = "127.0.0.1"; .port = "${backend.port}"; }
      sub vcl_recv {
        if (req.method == "PURGE") { return (purge); }
      }
    `,
  }));
}
