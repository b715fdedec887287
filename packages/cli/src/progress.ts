import { eraseStatus, showStatus } from './output.js';
import { formatBytes } from './text.js';

const REDRAW_MS = 100;
const BAR_COLUMNS = { least: 10, most: 40 };
/** Room for the longest figures, so that the bar keeps its width as they change. */
const FIGURE_COLUMNS = 58;

/** A line on stderr that is redrawn in place. Where stderr is not a terminal, it does nothing. */
export class ProgressBar implements Disposable {
  readonly #timer: NodeJS.Timeout | undefined;
  #progress: { done: number; total: number | undefined } | undefined;
  /** The speed counts from the first update, and so leaves out what an earlier run fetched. */
  #first: { done: number; time: number } | undefined;

  constructor(isQuiet = false) {
    if (isQuiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.#timer = setInterval(() => this.#draw(), REDRAW_MS);
  }

  update(done: number, total: number | undefined): void {
    this.#first ??= { done, time: performance.now() };
    this.#progress = { done, total };
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    eraseStatus();
  }

  #draw(): void {
    if (!this.#progress || !this.#first) return;
    const { done, total } = this.#progress;
    const seconds = (performance.now() - this.#first.time) / 1000;
    const rate = Math.max(0, done - this.#first.done) / seconds;
    // A line that fills the last column wraps, and can then no longer be drawn over.
    const columns = (process.stderr.columns || 80) - 1;
    showStatus(formatLine(done, total, rate, columns).slice(0, columns));
  }
}

function formatLine(
  done: number,
  total: number | undefined,
  rate: number,
  columns: number,
): string {
  const speed = `${formatBytes(rate)}/s`;
  if (!total) return `${formatBytes(done)}  ${speed}`;

  const percent = `${Math.floor((done / total) * 100)}%`.padStart(4);
  const left = rate ? `  ${formatSeconds((total - done) / rate)} left` : '';
  const figures = `${percent}  ${formatBytes(done)} / ${formatBytes(total)}  ${speed}${left}`;
  const width = Math.min(columns - FIGURE_COLUMNS, BAR_COLUMNS.most);
  if (width < BAR_COLUMNS.least) return figures;
  return `[${'#'.repeat(Math.floor((done / total) * width)).padEnd(width, '.')}] ${figures}`;
}

function formatSeconds(exact: number): string {
  const seconds = Math.ceil(exact);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}
