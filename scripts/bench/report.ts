// Judges results by their targets, and writes them for the terminal.
import type { LinkName } from './links.js';
import type { Figures, Workload } from './workload.js';

export interface Result {
  workload: Workload;
  link: LinkName;
  /** Each contestant's medians. */
  figures: Record<string, Figures>;
}

export function show(key: string, value: number | undefined): string {
  if (value === undefined) return '';
  const isSize = ['bytes', 'memory', 'kept'].includes(key);
  const scaled = isSize ? value / 1e6 : value;
  const digits = scaled < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return scaled.toLocaleString('en-US', digits) + (isSize ? ' MB' : '');
}

export function fastestPeer({ workload, figures }: Result): string | undefined {
  const time = (name: string): number => figures[name]?.ms ?? 0;
  const peers = Object.keys(figures).filter((name) => !(name in workload.ours));
  return peers.sort((a, b) => time(a) - time(b))[0];
}

/** The name of the peer that targets refer to. */
function rivalOf(result: Result): string | undefined {
  const { versus = '' } = result.workload;
  return versus in result.figures ? versus : fastestPeer(result);
}

/** A line for each target that the result bears on. */
export function verdicts(result: Result): string[] {
  const { workload, link, figures } = result;
  const ours = figures[Object.keys(workload.ours)[0] ?? ''];
  const rival = rivalOf(result);
  const judge = (isMet: boolean, text: string): string =>
    `${isMet ? 'met   ' : 'MISSED'} ${workload.name}, ${link}: ${text}`;
  if (!ours) return [];
  const limits = Object.entries(workload.limits ?? {}).map(([key, most]) =>
    judge((ours[key] ?? NaN) <= most, `${key} ${show(key, ours[key])}, at most ${show(key, most)}`),
  );
  if (!rival) return limits;
  const ratios = Object.entries(workload.links[link] ?? {}).map(([key, most]) => {
    const ratio = (ours[key] ?? NaN) / (figures[rival]?.[key] ?? NaN);
    return judge(ratio <= most, `${key} ${ratio.toFixed(2)} of ${rival}, at most ${most}`);
  });
  return [...ratios, ...limits];
}

/** Every figure of every contestant, in columns, with its ratio to the rival's time and bytes. */
export function describe(result: Result): string {
  const { workload, link, figures } = result;
  const rival = figures[rivalOf(result) ?? ''];
  const keys = [...new Set(Object.values(figures).flatMap((own) => Object.keys(own)))];
  const cell = (own: Figures, key: string): string => {
    const ratio = (own[key] ?? NaN) / (rival?.[key] ?? NaN);
    const hasRatio = own !== rival && ['ms', 'bytes'].includes(key) && Number.isFinite(ratio);
    return show(key, own[key]) + (hasRatio ? ` (${ratio.toFixed(2)})` : '');
  };
  const rows = [
    ['', ...keys],
    ...Object.entries(figures).map(([name, own]) => [name, ...keys.map((key) => cell(own, key))]),
  ];
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const lines = rows.map((row) =>
    row.map((text, column) => text.padEnd(width(column))).join('   '),
  );
  return [`\n${workload.name}, ${link}: ${workload.title}`, ...lines, ...verdicts(result)].join(
    '\n',
  );
}
