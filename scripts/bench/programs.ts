// How a contestant is built and started.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const SOURCES = join(import.meta.dirname, 'contestants');
const BUILT = join(import.meta.dirname, 'dist');
export const READSEEKER = join(import.meta.dirname, '../../packages/cli/dist/bin.js');
const DEBIAN_GOPATH = '/usr/share/gocode';

/** What a contestant is given, along with the input of its task. */
export interface Job {
  url: string;
  /** An empty folder for this run. */
  folder: string;
  /** A folder that outlives the run. */
  scratch: string;
  /** Asks for the length of what was read, with no checksum. */
  countOnly: boolean;
}

/** What a contestant prints as JSON. */
export interface Report {
  ms: number;
  cpu?: number | undefined;
  rate?: number;
  length: number;
  crc: number;
}

export interface Runnable {
  /** `jobFile` holds the job as JSON. */
  command(job: Job, jobFile: string): string[];
  /** A module that can also be forked, and then stays for many jobs. */
  module?: string;
  /** Sums what a command wrote, since it prints no report. Its time is the life of its process. */
  sumOutput?(job: Job): Promise<{ length: number; crc: number }>;
}

/** Builds the contestant, or gives the command that installs what it lacks. */
export type Program = () => Runnable | { install: string };

export function succeeds(command: string, args: string[], env?: NodeJS.ProcessEnv): boolean {
  return spawnSync(command, args, { env }).status === 0;
}

const compiled = new Set<string>();

/** A module in contestants/ that calls `compete`. It is compiled first, to keep tsx out of it. */
export function node(file: string): Program {
  return () => {
    const outfile = join(BUILT, file.replace(/\.ts$/, '.js'));
    const entryPoints = [join(SOURCES, file)];
    // An empty tsconfig leaves `@core/*` to Node, which loads the built packages.
    const options = { bundle: true, packages: 'external', format: 'esm', tsconfigRaw: {} } as const;
    if (!compiled.has(file)) {
      buildSync({ ...options, entryPoints, outfile, platform: 'node', target: 'node20' });
      compiled.add(file);
    }
    return { module: outfile, command: (_, jobFile) => [process.execPath, outfile, jobFile] };
  };
}

/** A Python script in contestants/ that reads through fsspec. */
export function fsspec(file: string): Program {
  return () => {
    // Debian's packages are for Debian's Python, which need not be the first on the path.
    const python = ['python3', '/usr/bin/python3'].find((candidate) =>
      succeeds(candidate, ['-c', 'import fsspec.implementations.http']),
    );
    if (!python)
      return { install: 'apt-get install python3-fsspec python3-aiohttp python3-requests' };
    return { command: (_, jobFile) => [python, '-B', join(SOURCES, file), jobFile] };
  };
}

/** A Go program in contestants/ that reads through httprs. */
export function httprs(file: string): Program {
  return () => {
    const env = { ...process.env, GO111MODULE: 'off', GOPATH: DEBIAN_GOPATH };
    if (!succeeds('go', ['list', 'github.com/jfbus/httprs'], env)) {
      return { install: 'apt-get install golang-go golang-github-jfbus-httprs-dev' };
    }
    const binary = join(BUILT, file.replace(/\.go$/, ''));
    mkdirSync(BUILT, { recursive: true });
    execFileSync('go', ['build', '-o', binary, join(SOURCES, file)], { env });
    return { command: (_, jobFile) => [binary, jobFile] };
  };
}
