// Writes the tables of docs/performance.md. Each stands between <!-- KIND GROUP… --> and <!-- end -->.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { WITH_HTTP2 } from './readers.js';
import { fastestPeer, type Result, show } from './report.js';
import type { Figures } from './workload.js';

const PAGE = join(import.meta.dirname, '../../docs/performance.md');
/** The figures that every run has. A table of `figures` shows time, and those that a workload adds. */
const STANDARD = ['cpu', 'bytes', 'requests', 'connections'];

export interface Saved {
  /** By group, workload and link. */
  results: Record<string, Result>;
  links: Record<string, Figures>;
}

type Row = Record<string, string>;

/** Leaves out a column with nothing in it. */
function table(rows: Row[]): string {
  if (rows.length === 0) return '';
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))].filter((column) =>
    rows.some((row) => row[column]),
  );
  const line = (cells: string[]): string => `|${cells.join('|')}|`;
  const body = rows.map((row) => line(columns.map((column) => row[column] ?? '')));
  return [line(columns), line(columns.map(() => '---')), ...body].join('\n');
}

function sideBySide(key: string, contestants: (Figures | undefined)[]): string {
  const values = contestants.map((figures) => show(key, figures?.[key]).replace(' MB', ''));
  return values.some(Boolean) ? values.map((value) => value || '–').join('/') : '';
}

function raceRow(result: Result): Row {
  const { workload, link, figures } = result;
  const peer = fastestPeer(result) ?? '';
  const pair = [Object.values(figures)[0], figures[peer]];
  const ratio = (own: Figures | undefined): string => {
    const text = own ? ((own.ms ?? NaN) / (figures[peer]?.ms ?? NaN)).toFixed(2) : '';
    return Number(text) > 1.1 ? `**${text}**` : text;
  };
  return {
    work: workload.title,
    link,
    peer,
    time: ratio(pair[0]),
    ms: sideBySide('ms', pair),
    MB: sideBySide('bytes', pair),
    connections: sideBySide('connections', pair),
    '`http2Fetch`': ratio(figures[WITH_HTTP2]),
  };
}

function figuresRow({ workload, link, figures }: Result): Row {
  const contestants = Object.values(figures);
  const targeted = Object.keys({ ...workload.links[link], ...workload.limits });
  const keys = [...new Set(contestants.flatMap((own) => Object.keys(own)))].filter(
    (key) => !STANDARD.includes(key) || targeted.includes(key),
  );
  const describe = (key: string): string => {
    // A peer may be another program, whose memory we do not see.
    const shown =
      key === 'memory' ? contestants.slice(0, Object.keys(workload.ours).length) : contestants;
    const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
    return `${words} ${sideBySide(key, shown)}${show(key, 1).endsWith('MB') ? ' MB' : ''}`;
  };
  return {
    work: workload.title + (link === 'loopback' ? '' : ` (${link})`),
    readers: workload.peers || !workload.isCold ? Object.keys(figures).join(' / ') : '',
    ms: sideBySide('ms', contestants),
    also: keys
      .filter((key) => key !== 'ms')
      .map(describe)
      .join(', '),
  };
}

function block(kind: string, groups: string[], { results, links }: Saved): string {
  if (kind === 'machine') {
    return `Measured with Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}.`;
  }
  if (kind === 'links') {
    const cells = (figures: Figures): Row =>
      Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, show(key, value)]));
    return table(Object.entries(links).map(([link, figures]) => ({ link, ...cells(figures) })));
  }
  const chosen = groups.flatMap((group) =>
    Object.entries(results).flatMap(([key, result]) =>
      key.startsWith(`${group}/`) ? [result] : [],
    ),
  );
  return table(chosen.map(kind === 'races' ? raceRow : figuresRow));
}

/** Adds `measured` to the results in `file`, and writes them all into the page. */
export function updatePage(file: string, measured: Saved): void {
  const earlier: Partial<Saved> = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const saved = {
    results: { ...earlier.results, ...measured.results },
    links: { ...earlier.links, ...measured.links },
  };
  writeFileSync(
    file,
    JSON.stringify(saved, (_, value) => (typeof value === 'function' ? true : value)),
  );
  const page = readFileSync(PAGE, 'utf8').replace(
    /<!-- (machine|links|races|figures)([\w -]*) -->[^]*?<!-- end -->/g,
    (old, kind: string, groups: string) => {
      const text = block(kind, groups.trim().split(' '), saved);
      return text ? `<!-- ${kind}${groups} -->\n\n${text}\n\n<!-- end -->` : old;
    },
  );
  writeFileSync(PAGE, page);
  execFileSync('npx', ['biome', 'format', '--write', PAGE], { stdio: 'ignore' });
}
