// A sparse member stores only its runs of data, and a map of where they belong. The rest is zeros.
import { BaseSource, type Source } from '@core/readseeker';
import { deriveIdentity } from '@core/readseeker/internal';
import { CorruptArchiveError } from '../errors.js';
import { readUpTo } from '../input.js';
import { decodeLatin1, quote } from '../text.js';
import { BLOCK_BYTES } from './header.js';
import { headersTooLong, type Member, truncated } from './members.js';
import { parseCount } from './pax.js';

const ZEROS_BYTES = 64 * 1024;
/** No safe integer has more. */
const MAX_DIGITS = 16;

/** Bytes `start` to `end` of the content, which are at `storedAt` in the tar. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly storedAt: number;
}

/** The member's runs of data, in order. One that is not sparse is a single run. */
export async function readRuns(
  tar: Source,
  member: Member,
  maxHeaderBytes: number,
  signal: AbortSignal,
): Promise<Run[]> {
  const { start, storedSize, size, sparseMap = [0, size] } = member;
  const { numbers, length } =
    sparseMap === 'in the body'
      ? await readMapInBody(tar, member, maxHeaderBytes, signal)
      : { numbers: sparseMap, length: 0 };

  const runs: Run[] = [];
  let storedAt = start + length;
  let previousEnd = 0;
  for (let index = 0; index < numbers.length; index += 2) {
    const runStart = numbers[index] ?? Number.NaN;
    const end = runStart + (numbers[index + 1] ?? Number.NaN);
    if (!(previousEnd <= runStart && runStart <= end && end <= size)) throw badMap(member);
    if (runStart < end) runs.push({ start: runStart, end, storedAt });
    storedAt += end - runStart;
    previousEnd = end;
  }
  if (storedAt !== start + storedSize) throw badMap(member);
  return runs;
}

/** GNU's format 1.0: the count of runs and then their numbers, one to a line, padded to a block. */
async function readMapInBody(
  tar: Source,
  member: Member,
  maxHeaderBytes: number,
  signal: AbortSignal,
): Promise<{ numbers: number[]; length: number }> {
  const lines: number[] = [];
  const wanted = (): number => 1 + 2 * (lines[0] ?? 0);
  let unfinished = '';
  let length = 0;
  for (; lines.length < wanted(); length += BLOCK_BYTES) {
    if (length >= member.storedSize || unfinished.length > MAX_DIGITS) throw badMap(member);
    if (length >= maxHeaderBytes) throw headersTooLong(member.start, maxHeaderBytes);
    const block = await readUpTo(tar, member.start + length, BLOCK_BYTES, signal);
    if (block.length < BLOCK_BYTES) throw truncated(`inside ${quote(member.name)}`);
    const texts = (unfinished + decodeLatin1(block)).split('\n');
    unfinished = texts.pop() ?? '';
    lines.push(...texts.map(parseCount));
  }
  if (Number.isNaN(wanted())) throw badMap(member);
  return { numbers: lines.slice(1, wanted()), length };
}

function badMap({ name }: Member): CorruptArchiveError {
  return new CorruptArchiveError(
    `${quote(name)} is damaged: the map of its holes does not fit it.`,
  );
}

/** A member's content, holes and all. It borrows the tar, which need not know its own size. */
export class RunsSource extends BaseSource {
  readonly size: number;
  readonly seekable: boolean | undefined;

  readonly #tar: Source;
  readonly #name: string;
  readonly #runs: readonly Run[];

  constructor(tar: Source, { name, size, start }: Member, runs: readonly Run[]) {
    super();
    this.size = size;
    this.seekable = tar.seekable;
    this.#tar = tar;
    this.#name = name;
    this.#runs = runs;
    deriveIdentity(this, [tar], `tar member at ${start}`);
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    let position = start;
    for (const run of this.#runs.filter((each) => each.end > start && each.start < end)) {
      yield* zeros(run.start - position);
      position = Math.max(position, run.start);
      const runEnd = Math.min(run.end, end);
      const shift = run.storedAt - run.start;
      for await (const chunk of this.#tar.range(position + shift, runEnd + shift, { signal })) {
        position += chunk.length;
        yield chunk;
      }
      if (position < runEnd) throw truncated(`inside ${quote(this.#name)}`);
    }
    yield* zeros(end - position);
  }
}

function* zeros(length: number): Iterable<Uint8Array> {
  for (let left = length; left > 0; left -= ZEROS_BYTES) {
    yield new Uint8Array(Math.min(left, ZEROS_BYTES));
  }
}
