// Runs the contestants of one workload on one link.
import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import type { Order, Report } from './contestant.js';
import type { Network } from './network.js';
import { FILES, type Figures, type Workload } from './workload.js';

/** A peer that takes this long is far behind and varies little, so it runs once. */
const SLOW_PEER_MS = 5000;

export interface Race {
  workload: Workload;
  /** The file that defines the workload. */
  module: string;
  network: Network;
  names: string[];
  runs: number;
  /** Prints each run's requests. */
  isTraced: boolean;
}

function start({ workload, module, network }: Race, name: string): ChildProcess {
  const node = [process.execPath, '--import', 'tsx', '--expose-gc'];
  const heapLimit = workload.heapLimits?.[name];
  if (heapLimit) node.push(`--max-old-space-size=${heapLimit}`);
  const script = [join(import.meta.dirname, 'contestant.ts'), module, workload.name, name];
  const [command = '', ...args] = [...network.atClient, ...node, ...script];
  const env = { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, ...network.env };
  return spawn(command, args, { env, stdio: ['ignore', 2, 2, 'ipc'] });
}

function ask(child: ChildProcess, order: Order): Promise<Report> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`"${child.spawnargs.at(-1)}" has exited.`));
    child.once('exit', fail).once('message', (report: Report) => {
      child.off('exit', fail);
      resolve(report);
    });
    child.send(order);
  });
}

function medians(runs: Figures[]): Figures {
  const median = (key: string): number =>
    runs.map((run) => run[key] ?? NaN).sort((a, b) => a - b)[Math.floor(runs.length / 2)] ?? NaN;
  return Object.fromEntries(Object.keys(runs[0] ?? {}).map((key) => [key, median(key)]));
}

function trace(log: string[], began: number): void {
  const requests = log.map((line) => {
    const [bytes, endedAt, seconds, connection, status, range = ''] = line.split(/(?<!,) /);
    const end = Math.round(Number(endedAt) * 1000 - began);
    const at = Math.round(end - Number(seconds) * 1000);
    return {
      at,
      text: `  ${at} to ${end} ms, connection ${connection}: ${status}, ${bytes} bytes for ${range.slice(0, 80)}`,
    };
  });
  for (const { text } of requests.sort((a, b) => a.at - b.at)) console.error(text);
}

/** Resolves to each contestant's medians. */
export async function runRace(race: Race): Promise<Record<string, Figures>> {
  const { workload, network, names } = race;
  const task = await workload.task();
  let expected: Report['sum'] | undefined = task.expected;
  const run = async (child: ChildProcess, origin: string, isWarmUp = false): Promise<Report> => {
    const [url, path] = [`${origin}/${task.file}`, join(FILES, task.file)];
    const report = await ask(child, { ...task.input, url, path, isWarmUp });
    expected ??= report.sum;
    if (report.sum.length === expected.length && report.sum.crc === expected.crc) return report;
    const [got, wanted] = [report.sum, expected].map((sum) => JSON.stringify(sum));
    throw new Error(`"${child.spawnargs.at(-1)}" read ${got}, and not ${wanted}.`);
  };

  const children = new Map<string, ChildProcess>();
  const results = new Map(names.map((name): [string, Figures[]] => [name, []]));
  try {
    if (!workload.isCold) {
      for (const name of names) children.set(name, start(race, name));
      await Promise.all(
        [...children.values()].map((child) => run(child, network.warmUpOrigin, true)),
      );
    }
    // Taking turns spreads the changing load of the machine over all contestants.
    for (let turn = 0; turn < race.runs; turn++) {
      for (const [name, runs] of results) {
        if (!(name in workload.ours) && (runs[0]?.ms ?? 0) > SLOW_PEER_MS) continue;
        const child = children.get(name) ?? start(race, name);
        children.set(name, child);
        const { result, traffic, log } = await network.measure((origin) => run(child, origin));
        runs.push({ ...result.figures, ...traffic });
        if (race.isTraced) {
          console.error(`${name}: ${Math.round(result.figures.ms ?? 0)} ms`);
          trace(log, result.began);
        }
        if (workload.isCold && children.delete(name)) child.kill();
      }
    }
  } finally {
    for (const child of children.values()) child.kill();
  }
  return Object.fromEntries([...results].map(([name, runs]) => [name, medians(runs)]));
}
