// nginx at the far end of a link. But for loopback, a link is line.c between two network namespaces.
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createCertificate, freePort, scratchFolder } from '../servers/daemon.js';
import { nginxLaunch } from '../servers/web-servers.js';
import type { Link } from './links.js';
import { FILES, type Figures } from './workload.js';

export interface Network {
  /** The start of a command that runs the rest at the client's end. */
  atClient: string[];
  env: NodeJS.ProcessEnv;
  /** An nginx like the far one, on the client's loopback. */
  warmUpOrigin: string;
  /** Gives `run` an origin, and counts its traffic. `log` has a line for each request. */
  measure<T>(
    run: (origin: string) => Promise<T>,
  ): Promise<{ result: T; traffic: Figures; log: string[] }>;
  stop(): void;
}

const [SERVER, CLIENT] = ['10.77.0.1', '10.77.0.2'];
/** Each run gets the next, so that it meets no open connection, TLS session or remembered refusal. */
const PORTS = { first: 4000, last: 4999 };
const LOG_FORMAT = '$bytes_sent $msec $request_time $connection $status $http_range';

/** Collects what a network starts, so that `stop` leaves nothing behind. */
class Processes {
  readonly #children: ChildProcess[] = [];
  readonly #folders: string[] = [];

  constructor() {
    process.on('exit', this.stop);
  }

  readonly stop = (): void => {
    process.off('exit', this.stop);
    for (const child of this.#children) child.kill();
    for (const folder of this.#folders)
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };

  folder(): string {
    const folder = scratchFolder('bench');
    this.#folders.push(folder);
    return folder;
  }

  spawn([command = '', ...args]: string[]): ChildProcess {
    const env = { PATH: `${process.env.PATH}:/usr/sbin` };
    const child = spawn(command, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
    this.#children.push(child);
    return child;
  }

  async nginx(prefix: string[], server: string): Promise<{ pid: number; log: string }> {
    const folder = this.folder();
    const { command, args, config } = nginxLaunch(
      folder,
      `log_format runs '${LOG_FORMAT}';
      server { root ${FILES}; access_log log runs; keepalive_requests 1000000; ${server} }`,
    );
    writeFileSync(join(folder, 'config'), config);
    const child = this.spawn([...prefix, command, ...args, '-g', 'error_log stderr emerg;']);
    // nginx writes this file once it is listening.
    while (!existsSync(join(folder, 'nginx.pid'))) {
      if (child.exitCode !== null) throw new Error('nginx did not start.');
      await sleep(10);
    }
    return { pid: child.pid ?? 0, log: join(folder, 'log') };
  }
}

function takeLog(path: string): string[] {
  const lines = readFileSync(path, 'utf8').split('\n').slice(0, -1);
  writeFileSync(path, '');
  return lines;
}

/** Plain HTTP with nothing in between, which needs no root. */
export async function startLoopback(): Promise<Network> {
  const processes = new Processes();
  const address = `127.0.0.1:${await freePort()}`;
  const nginx = await processes.nginx([], `listen ${address};`);
  return {
    atClient: [],
    env: {},
    warmUpOrigin: `http://${address}`,
    stop: processes.stop,
    async measure(run) {
      takeLog(nginx.log);
      const result = await run(`http://${address}`);
      // nginx writes a request's line after its response.
      await sleep(20);
      const log = takeLog(nginx.log);
      const bytes = log.reduce((sum, line) => sum + Number.parseInt(line, 10), 0);
      return { result, log, traffic: { bytes, requests: log.length } };
    },
  };
}

/** Resolves to the starts of commands that run the rest at the client's end and at the server's. */
async function startLine(link: Link, processes: Processes): Promise<string[][]> {
  if (process.getuid?.() !== 0) throw new Error('A link needs root. Try --link loopback.');
  const line = join(processes.folder(), 'line');
  execFileSync('cc', ['-O2', '-o', line, join(import.meta.dirname, 'line.c')]);
  const settings = [link.roundTripMs, link.bytesPerSecond, link.queueMs, link.loss ?? 0];
  const { stdout } = processes.spawn(['nice', '-n', '-20', line, ...settings.map(String)]);
  const [namespaces = ''] = stdout
    ? await Promise.race([once(stdout, 'data'), once(stdout, 'end')])
    : [];
  if (!namespaces) throw new Error('The line did not start.');

  return String(namespaces)
    .trim()
    .split('\n')
    .map((namespace, index) => {
      const [own, other] = index === 0 ? [CLIENT, SERVER] : [SERVER, CLIENT];
      // Without the last line, one connection would learn from an earlier run's.
      const setUp = `
      ip link set lo up
      ip addr add ${own} dev wire
      ip link set wire txqueuelen 10000 up
      ip route add ${other} dev wire congctl ${link.congestion ?? 'bbr'}
      echo 1 >/proc/sys/net/ipv4/tcp_no_metrics_save`;
      execFileSync('nsenter', [`--net=${namespace}`, 'sh', '-ec', setUp]);
      return ['nsenter', `--net=${namespace}`, 'setpriv', '--pdeathsig', 'TERM'];
    });
}

/** What the kernel has sent and accepted in the namespace of process `pid`. */
function countersOf(pid: number): { bytes: number; connections: number } {
  const fields = (file: string, row: RegExp): string[] =>
    row.exec(readFileSync(`/proc/${pid}/net/${file}`, 'utf8'))?.[1]?.split(/ +/) ?? [];
  const [transmittedBytes, passiveOpens] = [
    fields('dev', /wire: *(.*)/)[8],
    fields('snmp', /Tcp: (\d.*)/)[5],
  ];
  return { bytes: Number(transmittedBytes), connections: Number(passiveOpens) };
}

/** TLS 1.3, with HTTP/1.1 and HTTP/2, over the kernel's own TCP. */
export async function startLink(link: Link): Promise<Network> {
  const processes = new Processes();
  const [atClient = [], atServer = []] = await startLine(link, processes);
  const { certFile, keyFile } = createCertificate(processes.folder(), [SERVER, '127.0.0.1']);
  const tls = `ssl_protocols TLSv1.3; ssl_certificate ${certFile}; ssl_certificate_key ${keyFile};`;
  const listen = `listen ${PORTS.first}-${PORTS.last} ssl http2;`;
  const [nginx] = await Promise.all([
    processes.nginx(atServer, `${listen} ${tls} ${link.directives ?? ''}`),
    processes.nginx(atClient, `listen 443 ssl http2; ${tls}`),
  ]);
  let port = PORTS.first;
  return {
    atClient,
    env: { NODE_EXTRA_CA_CERTS: certFile },
    warmUpOrigin: 'https://127.0.0.1',
    stop: processes.stop,
    async measure(run) {
      takeLog(nginx.log);
      const before = countersOf(nginx.pid);
      const result = await run(`https://${SERVER}:${port++}`);
      // What is still on its way counts too, so wait until the line is quiet.
      let [previous, after] = [before, countersOf(nginx.pid)];
      while (after.bytes !== previous.bytes) {
        await sleep(link.roundTripMs + 20);
        [previous, after] = [after, countersOf(nginx.pid)];
      }
      const log = takeLog(nginx.log);
      const [bytes, connections] = [
        after.bytes - before.bytes,
        after.connections - before.connections,
      ];
      return { result, log, traffic: { bytes, requests: log.length, connections } };
    },
  };
}
