// Debian's web servers, each serving the files in `root`.
import { type Certificate, type Daemon, type Launch, startDaemon } from './daemon.js';

export interface SiteOptions {
  /** Serves HTTPS instead of HTTP. */
  tls?: Certificate | undefined;
}

/** nginx with one worker, kept within `folder`. `http` goes inside the `http` block. */
export function nginxLaunch(folder: string, http: string): Launch & { config: string } {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  return {
    command: 'nginx',
    args: ['-p', folder, '-c', 'config', '-e', 'stderr'],
    config: `
      daemon off;
      pid nginx.pid;
      events { worker_connections 4096; }
      http {
        include /etc/nginx/mime.types;
        default_type application/octet-stream;
        access_log off;
        sendfile on;
        ${temporary.map((name) => `${name}_temp_path ${name};`).join(' ')}
        ${http}
      }`,
  };
}

/** `directives` go inside the `server` block. With `tls`, `http2` offers HTTP/2 as well. */
export function startNginx(
  root: string,
  { tls, http2, directives = '' }: SiteOptions & { http2?: boolean; directives?: string } = {},
): Promise<Daemon> {
  const server = (port: number): string => `
    server {
      listen 127.0.0.1:${port} ${tls ? 'ssl' : ''} ${http2 ? 'http2' : ''};
      ${tls ? `ssl_certificate ${tls.certFile}; ssl_certificate_key ${tls.keyFile};` : ''}
      root ${root};
      ${directives}
    }`;
  return startDaemon((port, folder) => nginxLaunch(folder, server(port)), tls && 'https');
}

export function startCaddy(root: string, { tls }: SiteOptions = {}): Promise<Daemon> {
  return startDaemon(
    (port, folder) => ({
      command: 'caddy',
      args: ['run', '--adapter', 'caddyfile', '--config', 'config'],
      env: { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder },
      config: `{
          admin off
          auto_https off
          ocsp_stapling off
          grace_period 100ms
        }
        ${tls ? 'https' : 'http'}://127.0.0.1:${port} {
          bind 127.0.0.1
          ${tls ? `tls ${tls.certFile} ${tls.keyFile}` : ''}
          root * ${root}
          encode gzip
          file_server
        }`,
    }),
    tls && 'https',
  );
}

export function startLighttpd(root: string, { tls }: SiteOptions = {}): Promise<Daemon> {
  const ssl =
    tls &&
    `
    server.modules += ("mod_openssl")
    ssl.engine = "enable"
    ssl.pemfile = "${tls.certFile}"
    ssl.privkey = "${tls.keyFile}"`;
  return startDaemon(
    (port) => ({
      command: 'lighttpd',
      args: ['-D', '-f', 'config'],
      // Without a known type it sends no validators; with its stat cache it misses a new file.
      config: `
        server.bind = "127.0.0.1"
        server.port = ${port}
        server.document-root = "${root}"
        server.stat-cache-engine = "disable"
        mimetype.assign = (".txt" => "text/plain", ".bin" => "application/x-binary")
        ${ssl ?? ''}
      `,
    }),
    tls && 'https',
  );
}
