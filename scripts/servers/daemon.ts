// Runs a real server on loopback, in a scratch folder, for as long as a suite or benchmark needs it.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT_MS = 60_000;

export interface Daemon {
  /** Such as `http://127.0.0.1:41234`. */
  origin: string;
  port: number;
  stop(): Promise<void>;
}

export interface Launch {
  command: string;
  args: string[];
  /** Written to `config` in the scratch folder, which is the working folder. */
  config?: string;
  env?: Record<string, string>;
}

export interface Certificate {
  certFile: string;
  keyFile: string;
  /** For an agent's `ca`. */
  pem: string;
}

/** Readable by all, because servers started as root drop to another user. */
export function scratchFolder(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), `readseeker-${name}-`));
  chmodSync(folder, 0o755);
  return folder;
}

/** A self-signed certificate for the IP `addresses`, written to `folder`. */
export function createCertificate(folder: string, addresses = ['127.0.0.1']): Certificate {
  const [certFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=127.0.0.1'.split(' ');
  const names = addresses.map((address) => `IP:${address}`).join();
  const output = ['-addext', `subjectAltName=${names}`, '-out', certFile, '-keyout', keyFile];
  execFileSync('openssl', [...request, ...output], { stdio: 'pipe' });
  return { certFile, keyFile, pem: readFileSync(certFile, 'utf8') };
}

/** Resolves once the server accepts connections. Rejects if it is missing or exits. */
export async function startDaemon(
  describe: (port: number, folder: string) => Launch,
  scheme = 'http',
): Promise<Daemon> {
  const port = await freePort();
  const folder = scratchFolder('daemon');
  const { command, args, config = '', env } = describe(port, folder);
  writeFileSync(join(folder, 'config'), config);

  const PATH = [process.env.PATH, '/usr/sbin'].join(delimiter);
  // Its own process group, because Apache signals the whole group when it stops.
  const child = spawn(command, args, {
    cwd: folder,
    env: { ...process.env, PATH, ...env },
    detached: true,
  });
  const kill = (): void => void child.kill();
  const interrupt = (): never => process.exit(130);
  process.on('exit', kill).on('SIGINT', interrupt);

  let output = '';
  let hasExited = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text: Buffer) => (output = (output + text.toString()).slice(-4000)));
  }
  const exited = once(child, 'exit')
    .catch((error: Error) => (output += `${error.message}. Is it installed? See .ci/run.`))
    .finally(() => (hasExited = true));

  const stop = async (): Promise<void> => {
    process.off('exit', kill).off('SIGINT', interrupt);
    kill();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!(await accepts(port))) {
    if (hasExited || Date.now() > deadline) {
      await stop();
      throw new Error(`${command} did not start:\n${output}`);
    }
    await sleep(25);
  }
  return { origin: `${scheme}://127.0.0.1:${port}`, port, stop };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function accepts(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
