// `npm run bench`. Prints Markdown on stdout. The method is in docs/performance.md.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../servers/daemon.js';
import { type Flags, parseFlags, USAGE } from './flags.js';
import { writePage } from './page.js';
import { succeeds } from './programs.js';
import { formatContest, formatMatrix, formatVerdicts } from './report.js';
import { Contest, judge } from './results.js';
import { linksOf, type Result, runWorkload } from './runner.js';
import { loadResults, saveResults } from './saved.js';
import { startSite } from './site.js';
import type { LinkName, Workload } from './workload.js';

async function measure(flags: Flags): Promise<Result[]> {
  if (!succeeds('time', ['-f', '%M', 'true'])) {
    throw new Error('Peak memory is measured by GNU time: apt-get install time');
  }
  const scratch = scratchFolder('bench');
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  // Exiting, unlike dying of the signal, stops nginx and removes the files.
  process.on('SIGTERM', () => process.exit(143));
  const folder = flags.data ?? join(scratch, 'files');
  mkdirSync(folder, { recursive: true });

  const site = await startSite(folder, scratch);
  const results: Result[] = [];
  const runOn = async (workload: Workload, link: LinkName): Promise<void> => {
    const latest = await runWorkload(workload, link, { flags, site, folder, scratch });
    results.push(...latest);
    if (flags.save) saveResults(flags.save, latest);
    console.log(formatContest(new Contest(workload, link, latest)));
  };
  try {
    for (const workload of flags.workloads) {
      const links = linksOf(workload).filter((link) => flags.links.includes(link));
      const together = links.filter((link) => workload.mostlyWaits && link !== 'near');
      for (const link of links) if (!together.includes(link)) await runOn(workload, link);
      await Promise.all(together.map((link) => runOn(workload, link)));
    }
  } finally {
    await site.stop();
  }
  return results;
}

async function run(flags: Flags): Promise<void> {
  const results = await measure(flags);
  if (results.length === 0) throw new Error('None of these workloads runs on these links.');
  const verdicts = flags.workloads.flatMap((workload) => judge(workload, results));
  console.log(`${formatMatrix(flags.workloads, results, ({ name }) => name)}\n`);
  console.log(formatVerdicts(verdicts));
  if (flags.check && verdicts.some(({ isMet }) => !isMet)) process.exitCode = 1;
}

try {
  const flags = parseFlags(process.argv.slice(2));
  if (flags.help) console.log(USAGE);
  else if (flags.page) writePage(loadResults(flags.page));
  else await run(flags);
} catch (error) {
  console.error(`${(error as Error).message}\nSee npm run bench -- --help.`);
  process.exitCode = 1;
}
