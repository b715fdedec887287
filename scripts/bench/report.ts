// Results as Markdown.
import { Contest, LOSING_RATIO, type Verdict } from './results.js';
import type { Result } from './runner.js';
import { BEST_PEER, type Figures, type LinkName, type Lists, type Workload } from './workload.js';

const number = (value: number, digits = 0): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

const FORMATS: Record<keyof Figures, (value: number) => string> = {
  time: (ms) => `${number(ms)} ms`,
  cpu: (ms) => `${number(ms)} ms`,
  requests: number,
  lists: number,
  connections: number,
  bytes: (bytes) => `${number(bytes / 1e6, bytes < 1e7 ? 2 : 0)} MB`,
  memory: (bytes) => `${number(bytes / 1e6)} MB`,
  rate: (rate) => `${number(rate)} a second`,
};

export const formatRatio = (ratio: number): string => ratio.toFixed(ratio < 0.1 ? 3 : 2);

export function formatFigure(figures: Figures, key: keyof Figures): string {
  const value = figures[key];
  return value === undefined ? '' : FORMATS[key](value);
}

/** Leaves out the columns that are empty. */
export function table(heads: string[], rows: string[][]): string {
  const columns = heads
    .map((head, index) => ({ head, cells: rows.map((row) => row[index] ?? '') }))
    .filter(({ cells }) => cells.some((cell) => cell !== ''))
    .map(({ head, cells }) => {
      const width = Math.max(3, head.length, ...cells.map((cell) => cell.length));
      return [head, '-'.repeat(width), ...cells].map((cell) => cell.padEnd(width));
    });
  const line = (_: string, row: number): string =>
    `| ${columns.map((cells) => cells[row]).join(' | ')} |`;
  return (columns[0] ?? []).map(line).join('\n');
}

const SUFFIXES: Record<Lists, string> = {
  answered: '',
  refused: ', lists refused',
  'first refusal': ', first refusal of lists',
};

export const labelOf = ({ contestant, lists }: Result): string => contestant + SUFFIXES[lists];

export function formatContest(contest: Contest): string {
  const keys = Object.keys(FORMATS) as (keyof Figures)[];
  const best = contest.find(BEST_PEER)?.figures.time;
  const rows = contest.results.map((result) => [
    labelOf(result),
    best === undefined ? '' : formatRatio(result.figures.time / best),
    ...keys.map((key) => formatFigure(result.figures, key)),
  ]);
  const { name, title } = contest.workload;
  return `**${name}**, ${contest.link}: ${title}\n\n${table(['contestant', 'ratio', ...keys], rows)}\n`;
}

/** Our time as a share of the best peer's, on each link. A loss is in bold. */
export function formatMatrix(
  workloads: Workload[],
  results: Result[],
  label: (workload: Workload) => string,
): string {
  const links: LinkName[] = ['near', 'far', 'slow'];
  const cell = (contest: Contest, lists: Lists): string => {
    const ratio = contest.value({ measure: 'time', versus: BEST_PEER, lists });
    if (ratio === undefined) return '';
    return ratio > LOSING_RATIO ? `**${formatRatio(ratio)}**` : formatRatio(ratio);
  };
  const rows = workloads.flatMap((workload) =>
    (Object.keys(SUFFIXES) as Lists[]).flatMap((lists) => {
      const cells = links.map((link) => cell(new Contest(workload, link, results), lists));
      if (!cells.some(Boolean)) return [];
      return [[(lists === 'answered' ? label(workload) : 'the same') + SUFFIXES[lists], ...cells]];
    }),
  );
  return table(['work', ...links], rows);
}

export function formatVerdicts(verdicts: Verdict[]): string {
  const rows = verdicts.map(({ workload, target, value, isMet }) => {
    const {
      of = workload.ours[0].name,
      measure,
      versus,
      link,
      lists = 'answered',
      atMost,
    } = target;
    const format = versus === undefined ? FORMATS[measure] : formatRatio;
    return [
      workload.name,
      link + SUFFIXES[lists],
      `${of}: ${measure}${versus === undefined ? '' : ` relative to ${versus}`}`,
      format(atMost),
      format(value),
      isMet ? 'met' : 'missed',
    ];
  });
  return table(['workload', 'link', 'measure', 'at most', 'result', 'verdict'], rows);
}
