// Results as the Markdown that docs/performance.md holds.
import type { Figures, Results } from './runner.js';
import type { Contest, Target } from './workload.js';

export interface Verdict {
  /** Such as "cached: time over that of one GET". */
  subject: string;
  limit: string;
  value: string;
  outcome: 'met' | 'missed' | 'not measured';
}

const number = (value: number, digits = 0): string =>
  value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits });

const FORMATS: Record<keyof Figures, (value: number) => string> = {
  time: (ms) => `${number(ms)} ms`,
  requests: (count) => number(count),
  bytes: (bytes) => `${number(bytes / 1e6, bytes < 1e7 ? 2 : 0)} MB`,
  memory: (bytes) => `${number(bytes / 1e6)} MB`,
};

function table(heads: string[], rows: string[][]): string {
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function judge(target: Target, results: Results): Verdict {
  const { of, measure, versus } = target;
  const key = measure === 'throughput' ? 'time' : measure;
  const figureOf = (name: string): number => {
    const figures = results.get(name);
    if (figures === undefined) throw new Error(`A target names ${name}, which is no contestant.`);
    if (typeof figures === 'string') return Number.NaN;
    return measure === 'throughput' ? 1 / figures[key] : figures[key];
  };
  const value = figureOf(of) / (versus ? figureOf(versus) : 1);
  const [words, bound, isMet] =
    'atMost' in target
      ? ['at most', target.atMost, value <= target.atMost]
      : ['at least', target.atLeast, value >= target.atLeast];

  const subject = `${of}: ${measure}${versus ? ` relative to ${versus}` : ''}`;
  const limit = `${words} ${versus ? bound : FORMATS[key](bound)}`;
  if (Number.isNaN(value)) return { subject, limit, value: '', outcome: 'not measured' };
  const text = versus ? value.toPrecision(3) : FORMATS[key](value);
  return { subject, limit, value: text, outcome: isMet ? 'met' : 'missed' };
}

export function formatContest(name: string, contest: Contest, results: Results): string {
  const keys = Object.keys(FORMATS) as (keyof Figures)[];
  const rows = contest.contestants.map(({ name: contestant }) => {
    const figures = results.get(contestant) ?? '';
    if (typeof figures === 'string') return [contestant, figures, '', '', ''];
    return [contestant, ...keys.map((key) => FORMATS[key](figures[key]))];
  });
  const figures = table(['contestant', 'time', 'requests', 'bytes', 'peak memory'], rows);
  return `**${name}**: ${contest.title}\n\n${figures}\n`;
}

export function formatVerdicts(verdicts: [workload: string, verdict: Verdict][]): string {
  const rows = verdicts.map(([workload, { subject, limit, value, outcome }]) => [
    workload,
    subject,
    limit,
    value,
    outcome,
  ]);
  return table(['workload', 'measure', 'target', 'result', 'verdict'], rows);
}
