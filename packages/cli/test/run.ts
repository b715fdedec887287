import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { collect, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';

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

/** Gives each test a server, an empty working folder, and the command as a child process. */
export function useCli() {
  const cli = {
    server: undefined as unknown as RangeServer,
    folder: '',
    /** The child's whole environment, so that no proxy of this machine takes part. */
    env: {} as Record<string, string>,
    start: (...args: string[]) =>
      spawn(process.execPath, [BIN, ...args], { cwd: cli.folder, env: cli.env }),
    run: (...args: string[]) => outcomeOf(cli.start(...args)),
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

export async function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const [[code, signal], bytes, errors] = await Promise.all([
    once(child, 'close'),
    child.stdout.destroyed ? new Uint8Array(0) : collect(child.stdout),
    collect(child.stderr),
  ]);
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
