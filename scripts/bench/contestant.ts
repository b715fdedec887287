// A contestant's process: contestant.ts MODULE WORKLOAD CONTESTANT. It makes a run for each message.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Checksum, type Figures, type Job, type Workload } from './workload.js';

export type Order = Pick<Job, 'url' | 'path' | 'isWarmUp'>;

export interface Report {
  figures: Figures;
  sum: Pick<Checksum, 'length' | 'crc'>;
  /** When the run began, by `Date.now`. */
  began: number;
}

const [module = '', workloadName, name = ''] = process.argv.slice(2);
const workloads: Workload[] = (await import(module)).default;
const workload = workloads.find((each) => each.name === workloadName);
const contestant = workload?.ours[name] ?? workload?.peers?.[name];

function peakResidentBytes(): number {
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

/** Returns a function that gives the growth of the resident size, from now to its peak. */
function watchMemory(): () => Figures {
  globalThis.gc?.();
  // This has Linux forget the peak so far.
  writeFileSync('/proc/self/clear_refs', '5');
  const before = peakResidentBytes();
  return () => ({ memory: peakResidentBytes() - before });
}

async function run(order: Order): Promise<Report> {
  let times: Figures | undefined;
  const timed: Job['timed'] = async (work) => {
    const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
    const result = await work();
    const { user, system } = process.cpuUsage(cpuAtStart);
    times ??= { ms: performance.now() - start, cpu: (user + system) / 1000 };
    return result;
  };
  const folder = mkdtempSync(join(tmpdir(), 'readseeker-run-'));
  try {
    const memory = workload?.isCold ? watchMemory() : undefined;
    const [sum, began] = [new Checksum(), Date.now()];
    const own = await timed(async () => contestant?.({ ...order, folder, timed }, sum));
    return { figures: { ...times, ...memory?.(), ...own }, sum, began };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// Peers leave connections open, so the process has to be ended.
process.on('disconnect', () => process.exit());
process.on('message', (order: Order) => void run(order).then((report) => process.send?.(report)));
