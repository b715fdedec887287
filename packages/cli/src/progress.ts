import { formatBytes } from './text.js';

const REDRAW_MS = 100;
const BAR_COLUMNS = { least: 10, most: 40 };
/** Room for the longest figures, so that the bar keeps its width as they change. */
const FIGURE_COLUMNS = 58;
const ERASE_REST = '\x1b[K';

/** A line on stderr that is redrawn in place. Where stderr is not a terminal, it does nothing. */
export class ProgressBar implements Disposable {
  bytesDone = 0;

  readonly #total: number | undefined;
  readonly #started = performance.now();
  readonly #timer: NodeJS.Timeout | undefined;

  constructor(total: number | undefined) {
    this.#total = total;
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.#timer = setInterval(() => this.#draw(), REDRAW_MS);
    this.#draw();
  }

  /** Erases the line. */
  [Symbol.dispose](): void {
    clearInterval(this.#timer);
    if (this.#timer) process.stderr.write(`\r${ERASE_REST}`);
  }

  #draw(): void {
    // A line that fills the last column wraps, and can then no longer be drawn over.
    const columns = (process.stderr.columns || 80) - 1;
    process.stderr.write(`\r${this.#line(columns).slice(0, columns)}${ERASE_REST}`);
  }

  #line(columns: number): string {
    const [done, total] = [this.bytesDone, this.#total];
    const rate = done && done / ((performance.now() - this.#started) / 1000);
    const speed = `${formatBytes(rate)}/s`;
    if (!total) return `${formatBytes(done)}  ${speed}`;

    const percent = `${Math.floor((done / total) * 100)}%`.padStart(4);
    const left = rate ? `  ${formatSeconds((total - done) / rate)} left` : '';
    const figures = `${percent}  ${formatBytes(done)} / ${formatBytes(total)}  ${speed}${left}`;
    const width = Math.min(columns - FIGURE_COLUMNS, BAR_COLUMNS.most);
    if (width < BAR_COLUMNS.least) return figures;
    return `[${'#'.repeat(Math.floor((done / total) * width)).padEnd(width, '.')}] ${figures}`;
  }
}

function formatSeconds(exact: number): string {
  const seconds = Math.ceil(exact);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}
