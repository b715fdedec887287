// Finds the offset at which `follow` starts.
import {
  type Locator,
  NoContentLengthError,
  type Offset,
  type OpenOptions,
  open,
  readBytes,
  type Source,
} from '@core/readseeker';
import { checkOffset, checkWholeNumber, toOffset } from '@core/readseeker/internal';
import { dateOf } from './rotation.js';

const NEWLINE = 0x0a;
const FIRST_BLOCK = 16 * 1024;
const MAX_BLOCK = 4 * 1024 * 1024;

type Start = Offset | 'end' | undefined;

export function checkStart(start: Start, lines: number | undefined): void {
  if (start !== undefined && lines !== undefined) {
    throw new TypeError('Pass `start` or `lines`, but not both.');
  }
  checkWholeNumber('lines', lines ?? 0);
  if (start !== 'end') checkOffset(toOffset(start ?? 0), Infinity, Number.MIN_SAFE_INTEGER);
}

/** If so, finding the start takes an answer from the server. */
export function countsFromEnd(start: Start = 0, lines?: number): boolean {
  return lines !== undefined || start === 'end' || start < 0;
}

/** Also gives the date of the file in which the offset was found. */
export async function findStart(
  url: Locator,
  options: OpenOptions,
  start: Start = 0,
  lines?: number,
): Promise<{ offset: number; date: number }> {
  if (start !== 'end' && !countsFromEnd(start, lines)) {
    return { offset: toOffset(start), date: Number.NaN };
  }

  // The file may grow between requests, and none of these bytes reach the caller.
  const tail = lines ? FIRST_BLOCK : 1;
  const source = await open(url, { ...options, tail, validate: 'off' });
  try {
    const { size } = source;
    if (size === undefined) {
      throw new NoContentLengthError(
        `${source.remoteInfo?.url} does not state its size, so \`start\` must be an offset.`,
      );
    }
    const date = dateOf(source);
    if (lines === 0 || start === 'end') return { offset: size, date };
    if (lines) return { offset: await findLines(source, size, lines), date };
    return { offset: Math.max(0, size + toOffset(start)), date };
  } finally {
    await source.close();
  }
}

/** Where the last `count` lines start. As for tail(1), a final newline does not start another. */
async function findLines(source: Source, size: number, count: number): Promise<number> {
  let wanted = count;
  let end = size - 1;
  for (let length = FIRST_BLOCK - 1; end > 0; length = Math.min(length * 4, MAX_BLOCK)) {
    const start = Math.max(0, end - length);
    const block = await readBytes(source, start, end);
    for (let index = block.length - 1; index >= 0; index--) {
      if (block[index] === NEWLINE && --wanted === 0) return start + index + 1;
    }
    end = start;
  }
  return 0;
}
