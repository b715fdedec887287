// How a contestant is built and started. Each takes the path of a JSON job as its last argument,
// and prints `{ ms, length, crc }`.
import { execFileSync, spawnSync } from 'node:child_process';
import { createReadStream, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { Checksum } from './checksum.js';

const SOURCES = join(import.meta.dirname, 'contestants');
const BUILT = join(import.meta.dirname, 'dist');
const DEBIAN_GOPATH = '/usr/share/gocode';

export interface Report {
  ms: number;
  length: number;
  crc: number;
}

export interface Job {
  url: string;
  /** The job as a JSON file. */
  file: string;
  folder: string;
}

export interface Runnable {
  command(job: Job): string[];
  /** For a program that is not ours, and so prints no report. `ms` is the life of its process. */
  report?(job: Job, ms: number): Promise<Report>;
}

/** Builds the contestant, or gives the command that installs what it lacks. */
export type Program = () => Runnable | { install: string };

function succeeds(command: string, args: string[], env?: NodeJS.ProcessEnv): boolean {
  return spawnSync(command, args, { env }).status === 0;
}

/** A module in contestants/ that calls `compete`. It is compiled first, to keep tsx out of it. */
export function node(file: string): Program {
  return () => {
    const outfile = join(BUILT, file.replace(/\.ts$/, '.js'));
    const entryPoints = [join(SOURCES, file)];
    // An empty tsconfig leaves `@core/*` to Node, which loads the built packages.
    const options = { bundle: true, packages: 'external', format: 'esm', tsconfigRaw: {} } as const;
    buildSync({ ...options, entryPoints, outfile, platform: 'node', target: 'node20' });
    return { command: (job) => [process.execPath, outfile, job.file] };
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
    return { command: (job) => [python, '-B', join(SOURCES, file), job.file] };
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
    return { command: (job) => [binary, job.file] };
  };
}

export function aria2(connections: number): Program {
  const name = 'aria2.out';
  const flags = '--no-conf --quiet --file-allocation=none --no-proxy=127.0.0.1 -k1M'.split(' ');
  return () => {
    if (!succeeds('aria2c', ['--version'])) return { install: 'apt-get install aria2' };
    const split = [`-x${connections}`, `-s${connections}`];
    return {
      command: ({ url, folder }) => ['aria2c', ...flags, ...split, '-d', folder, '-o', name, url],
      async report({ folder }, ms) {
        const { length, crc } = await new Checksum().addAll(createReadStream(join(folder, name)));
        rmSync(join(folder, name));
        return { ms, length, crc };
      },
    };
  };
}
