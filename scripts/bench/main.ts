// `npm run bench`. Prints Markdown on stdout. The method is in docs/performance.md.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { scratchFolder } from '../servers/daemon.js';
import { type Flags, parseFlags, USAGE } from './flags.js';
import { formatContest, formatVerdicts, judge, type Verdict } from './report.js';
import { runContest } from './runner.js';
import { startSite } from './site.js';
import type { Workload } from './workload.js';

function describeRun({ link, scale, repetitions }: Flags): string {
  return (
    `Round trip ${link.roundTripMs} ms, ${link.connectionRate} MB/s a connection, ` +
    `${link.totalRate} MB/s in all; scale ${scale}; median of ${repetitions}. ` +
    `Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}.\n`
  );
}

async function run(flags: Flags): Promise<void> {
  if (spawnSync('time', ['-f', '%M', 'true']).status !== 0) {
    throw new Error('Peak memory is measured by GNU time: apt-get install time');
  }
  const folder = scratchFolder('bench');
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const site = await startSite(folder, flags.link);
  const verdicts: [string, Verdict][] = [];
  try {
    console.log(describeRun(flags));
    for (const name of flags.workloads) {
      const workload = (await import(`./workloads/${name}.js`)).default as Workload;
      const contest = await workload({ folder, scale: flags.scale });
      const route = site.routes[contest.route ?? 'link'];
      const results = await runContest(contest, { ...flags, route, folder });
      console.log(formatContest(name, contest, results));
      for (const target of contest.targets) verdicts.push([name, judge(target, results)]);
    }
  } finally {
    await site.stop();
  }
  console.log(formatVerdicts(verdicts));
  if (flags.check && verdicts.some(([, { outcome }]) => outcome !== 'met')) process.exitCode = 1;
}

try {
  const flags = parseFlags(process.argv.slice(2));
  if (flags.help) console.log(USAGE);
  else await run(flags);
} catch (error) {
  console.error(`${(error as Error).message}\nSee npm run bench -- --help.`);
  process.exitCode = 1;
}
