// Writes the tables of docs/performance.md. Each stands between <!-- NAME --> and <!-- end -->.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatFigure, formatMatrix, table } from './report.js';
import { Contest } from './results.js';
import { linksOf, type Result } from './runner.js';
import type { Saved } from './saved.js';
import { BEST_PEER, type Figures, type LinkName, type Workload } from './workload.js';
import { ARCHIVES } from './workloads/archives.js';
import { PROXY, STORED } from './workloads/caches.js';
import { WORKLOADS } from './workloads/index.js';
import { PARSERS } from './workloads/parsers.js';
import { READS } from './workloads/reads.js';
import { OVERHEADS, TRANSFERS } from './workloads/transfers.js';

const PAGE = join(import.meta.dirname, '../../docs/performance.md');

const HEADS: Partial<Record<keyof Figures, string>> = {
  cpu: 'CPU',
  memory: 'peak memory',
  rate: 'requests when warm',
};

/** One row for each workload, with our figures beside those of the best peer. */
function sideBySide(workloads: Workload[], link: LinkName, results: Result[]): string {
  const keys = ['time', 'requests', 'bytes'] as const;
  const rows = workloads.map((workload) => {
    const contest = new Contest(workload, link, results);
    const [ours, peer] = [contest.find(), contest.find(BEST_PEER)];
    const both = (key: keyof Figures): string =>
      [ours, peer].map((result) => result && formatFigure(result.figures, key)).join(' / ');
    return [workload.title, peer?.contestant ?? '', ...keys.map(both)];
  });
  return table(['work', 'best peer', ...keys], rows);
}

/** One row for each contestant, on each link. */
function everyContestant(
  workloads: Workload[],
  keys: (keyof Figures)[],
  results: Result[],
): string {
  const hasSeveralLinks = new Set(workloads.flatMap(linksOf)).size > 1;
  const rows = workloads.flatMap((workload) =>
    linksOf(workload).flatMap((link) =>
      new Contest(workload, link, results).results
        .filter(({ lists }) => lists === 'answered')
        .map(({ contestant, figures }, index) => [
          index === 0 && workloads.length > 1 ? workload.title : '',
          index === 0 && hasSeveralLinks ? link : '',
          contestant,
          ...keys.map((key) => formatFigure(figures, key)),
        ]),
    ),
  );
  return table(['work', 'link', 'reader', ...keys.map((key) => HEADS[key] ?? key)], rows);
}

function bundleSize(): string {
  const { stdout } = spawnSync('npm', ['run', '-s', 'check:size'], { encoding: 'utf8' });
  const bytes = /web-stream is (\d+) bytes/.exec(stdout)?.[1];
  if (!bytes) throw new Error('`npm run check:size` did not print the size of the core.');
  return (
    'Every export of the core and `@core/web-stream`, bundled for a browser, minified by esbuild and\n' +
    `gzipped, comes to ${(Number(bytes) / 1000).toFixed(1)} kB. \`npm run check:size\` prints it.`
  );
}

export function writePage({ machine, results }: Saved): void {
  const isComplete = (workload: Workload): boolean =>
    linksOf(workload).every((link) => {
      const contest = new Contest(workload, link, results);
      return contest.find() && (workload.peers.length === 0 || contest.find(BEST_PEER));
    });
  const missing = WORKLOADS.filter((workload) => !isComplete(workload)).map(({ name }) => name);
  if (missing.length > 0) throw new Error(`The page also needs results for: ${missing.join(' ')}`);

  const load = Math.max(...results.map((result) => result.load));
  const reading = [...PARSERS, ...ARCHIVES, ...READS];
  const blocks = {
    machine: `The figures were measured with ${machine},\nat a load average of at most ${load.toFixed(1)}.`,
    ratios: formatMatrix(reading, results, ({ title }) => title),
    traffic: sideBySide(reading, 'far', results),
    transfers: everyContestant(TRANSFERS, ['time', 'bytes', 'memory'], results),
    stored: everyContestant(STORED, ['time', 'requests', 'bytes'], results),
    proxy: everyContestant([PROXY], ['time', 'requests', 'bytes', 'rate'], results),
    overheads: everyContestant(OVERHEADS, ['time', 'cpu', 'memory'], results),
    bundle: bundleSize(),
  };
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, text] of Object.entries(blocks)) {
    const block = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, 's');
    if (!block.test(page)) throw new Error(`docs/performance.md has no <!-- ${name} --> block.`);
    page = page.replace(block, () => `<!-- ${name} -->\n\n${text}\n\n<!-- end -->`);
  }
  writeFileSync(PAGE, page);
}
