// One look at a file that is being followed.
import {
  ContentHasChangedError,
  HttpStatusError,
  InvalidRangeError,
  type Locator,
  type OpenOptions,
  open,
  ReadSeekerError,
} from '@core/readseeker';
import { statedWait } from './outage.js';
import type { Overlap } from './overlap.js';
import { dateOf, type Mismatch, type RotationDetector } from './rotation.js';

/** The most that one request asks for. The range is closed because Azure ignores an open one. */
const WINDOW = 64 * 1024 * 1024;

export interface PollResult {
  /** `more` if the file may go on beyond what was read, and `end` if there is nothing more now. */
  readonly outcome: 'end' | 'more' | Mismatch;
  readonly date: number;
  /** Safe to show. */
  readonly url: string | undefined;
}

interface FileState extends Omit<PollResult, 'outcome'> {
  readonly size: number;
}

/** Asks for the overlap and what follows it, and yields what is new. */
export async function* poll(
  url: Locator,
  overlap: Overlap,
  rotation: RotationDetector,
  options: OpenOptions,
): AsyncGenerator<Uint8Array, PollResult> {
  let result: PollResult;
  try {
    result = yield* readOn(url, overlap, rotation, options);
  } catch (error) {
    // Hand-written servers answer a range that starts past the end with 500, or with a reset.
    const mayBeTheRange = error instanceof ReadSeekerError && statedWait(error) === 0;
    const file = mayBeTheRange ? await stat(url, options) : undefined;
    if (!file || file.size > overlap.start) throw error;
    return compareSize(file, overlap);
  }
  if (result.outcome !== 'shorter' || !Number.isNaN(result.date)) return result;
  // A 416 has no date by which a stale copy would show.
  const file = await stat(url, options);
  return file ? compareSize(file, overlap) : result;
}

function compareSize(file: FileState, { position }: Overlap): PollResult {
  return { ...file, outcome: file.size < position ? 'shorter' : 'end' };
}

async function* readOn(
  url: Locator,
  overlap: Overlap,
  rotation: RotationDetector,
  options: OpenOptions,
): AsyncGenerator<Uint8Array, PollResult> {
  // To the core every append makes another version, so each poll opens the file anew. Within one,
  // the core resumes a cut response only if the version has stayed the same.
  const source = await open(url, { ...options, lazy: true, validate: 'etag' });
  const result = (outcome: PollResult['outcome']): PollResult => ({
    outcome,
    date: dateOf(source),
    url: source.remoteInfo?.url,
  });
  const end = overlap.start + WINDOW;
  let offset = overlap.start;
  try {
    for await (const chunk of source.range(offset, end)) {
      if (rotation.isOfEarlierFile(dateOf(source))) return result('end');
      const fresh = overlap.accept(offset, chunk);
      if (!fresh) return result('different');
      offset += chunk.length;
      if (fresh.length === 0) continue;
      rotation.noteMatch(dateOf(source));
      yield fresh;
    }
  } catch (error) {
    if (error instanceof ContentHasChangedError) return result('more');
    if (!(error instanceof InvalidRangeError)) throw error;
  } finally {
    await source.close();
  }
  if (offset < overlap.position) return result('shorter');
  return result(offset < end ? 'end' : 'more');
}

/** The file's size and date, from a request for its first byte, or `undefined` if that fails. */
async function stat(url: Locator, options: OpenOptions): Promise<FileState | undefined> {
  const source = await open(url, { ...options, lazy: true, retries: 0 });
  let file: FileState | undefined;
  let mayBeEmpty: boolean;
  try {
    await source.readAt(new Uint8Array(1), 0);
    const { size, remoteInfo } = source;
    if (size !== undefined) file = { size, date: dateOf(source), url: remoteInfo?.url };
    mayBeEmpty = size === 0;
  } catch (error) {
    if (!(error instanceof ReadSeekerError)) throw error;
    mayBeEmpty = error instanceof HttpStatusError && error.status === 500;
  } finally {
    await source.close();
  }
  // In an empty file the first byte is past the end too, so only a plain GET is answered.
  if (!mayBeEmpty || options.singleRequest) return file;
  return (await stat(url, { ...options, singleRequest: true })) ?? file;
}
