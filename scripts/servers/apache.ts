import { type Daemon, startDaemon } from './daemon.js';

const MODULES = ['mpm_event', 'authz_core', 'filter', 'deflate'];

/** Debian's Apache serving the files in `root`, all of them through mod_deflate. */
export function startApache(root: string): Promise<Daemon> {
  const load = (name: string): string =>
    `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`;
  return startDaemon((port, folder) => ({
    command: 'apache2',
    args: ['-d', folder, '-f', 'config', '-D', 'FOREGROUND'],
    config: `
      ${MODULES.map(load).join('\n')}
      ServerName 127.0.0.1
      Listen 127.0.0.1:${port}
      User www-data
      Group www-data
      DefaultRuntimeDir ${folder}
      PidFile apache.pid
      ErrorLog error.log
      DocumentRoot ${root}
      SetOutputFilter DEFLATE
    `,
  }));
}
