import { canShowStatus, eraseStatus, showStatus } from './output.js';
import { formatBytes } from './text.js';

const REDRAW_MS = 100;
const BAR_COLUMNS = { least: 10, most: 40 };
/** Room for the longest figures, so that the bar keeps its width as they change. */
const FIGURE_COLUMNS = 58;

/** Work counts as slow after this long. */
const SLOW_MS = 500;

export interface ProgressOptions {
  isQuiet: boolean | undefined;
  /** The command's output may be going to a pager, so progress is drawn only if the work is slow. */
  hasOutput: boolean;
  /** What to show until the first `update`, if anything. */
  bytesReceived: () => number | undefined;
}

/** A line on stderr that is redrawn in place. Where stderr is not a terminal, it does nothing. */
export class ProgressBar implements Disposable {
  readonly #options: ProgressOptions;
  /** How long the work has gone on, less any time that it spent at a prompt. */
  #elapsedMs = 0;
  readonly #timer: NodeJS.Timeout | undefined;
  #progress: { done: number; total: number | undefined } | undefined;
  /** The speed counts from the first update, and so leaves out what an earlier run fetched. */
  #first = { done: 0, time: performance.now() };

  constructor(options: ProgressOptions) {
    this.#options = options;
    if (options.isQuiet || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.#timer = setInterval(() => this.#draw(), REDRAW_MS);
  }

  update(done: number, total: number | undefined): void {
    if (!this.#progress) this.#first = { done, time: performance.now() };
    this.#progress = { done, total };
  }

  /** Passes `chunks` on, and shows how many of `total` bytes have gone by. */
  async *track(
    chunks: AsyncIterable<Uint8Array>,
    total: number | undefined,
  ): AsyncIterable<Uint8Array> {
    let done = 0;
    for await (const chunk of chunks) {
      done += chunk.length;
      this.update(done, total);
      yield chunk;
    }
  }

  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    eraseStatus();
  }

  #draw(): void {
    if (!canShowStatus()) return;
    this.#elapsedMs += REDRAW_MS;
    const { bytesReceived, hasOutput } = this.#options;
    const { done = bytesReceived(), total } = this.#progress ?? {};
    const mustBeSlow = hasOutput || !this.#progress;
    if (done === undefined || (mustBeSlow && this.#elapsedMs < SLOW_MS)) return;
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
