import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { collect, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { main } from '../dist/main.js';

export const KIB = 1024;
export const MIB = 1024 * KIB;
export const BIN = resolve('packages/cli/dist/bin.js');

export interface Outcome {
  code: number | null;
  signal: string | null;
  bytes: Uint8Array;
  stdout: string;
  stderr: string;
}

/**
 * Gives each test a server, an empty working folder, and the command. `start` and `spawn` make it
 * a child process. `run` calls its `main` in this one, which takes a hundredth of the time.
 */
export function useCli() {
  const cli = {
    server: undefined as unknown as RangeServer,
    folder: '',
    /** The command's whole environment, so that no proxy of this machine takes part. */
    env: {} as Record<string, string>,
    start: (...args: string[]) =>
      spawn(process.execPath, [BIN, ...args], { cwd: cli.folder, env: cli.env }),
    spawn: (...args: string[]) => outcomeOf(cli.start(...args)),
    run: (...args: string[]) => runHere(args, cli.folder, cli.env),
  };
  useServer((server) => {
    cli.server = server;
  });
  beforeEach(async () => {
    cli.env = {};
    cli.folder = await mkdtemp(join(tmpdir(), 'readseeker-'));
  });
  afterEach(() => rm(cli.folder, { recursive: true }));
  return cli;
}

async function runHere(args: string[], folder: string, env: object): Promise<Outcome> {
  const streams = {
    stdin: new PassThrough(),
    stdout: new PassThrough(),
    stderr: new PassThrough(),
  };
  const output = Promise.all([collect(streams.stdout), collect(streams.stderr)]);
  const before = { cwd: process.cwd(), properties: Object.getOwnPropertyDescriptors(process) };
  const replaced = Object.entries({ ...streams, env });
  for (const [name, value] of replaced) Object.defineProperty(process, name, { value });
  process.chdir(folder);
  const code = await main(args).finally(() => {
    process.chdir(before.cwd);
    for (const [name] of replaced) Object.defineProperty(process, name, before.properties[name]);
  });
  streams.stdout.end();
  streams.stderr.end();
  return toOutcome(code, null, ...(await output));
}

export async function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const [[code, signal], bytes, errors] = await Promise.all([
    once(child, 'close'),
    child.stdout.destroyed ? new Uint8Array(0) : collect(child.stdout),
    collect(child.stderr),
  ]);
  return toOutcome(code, signal, bytes, errors);
}

function toOutcome(
  code: number | null,
  signal: string | null,
  bytes: Uint8Array,
  errors: Uint8Array,
): Outcome {
  const decoder = new TextDecoder();
  return { code, signal, bytes, stdout: decoder.decode(bytes), stderr: decoder.decode(errors) };
}

/** Checks the exit code, and that the only output is one line of error that says `text`. */
export function expectFailure(outcome: Outcome, text: string, code = 1): void {
  expect(outcome.stderr)
    .to.match(/^readseeker: [^\n`]+\n$/)
    .and.include(text);
  expect([outcome.code, outcome.stdout]).to.deep.equal([code, '']);
}

export function jsonLines(text: string) {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export async function until(isTrue: () => boolean): Promise<void> {
  const deadline = Date.now() + 30_000;
  while (!isTrue()) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${String(isTrue)}.`);
    await sleep(5);
  }
}
