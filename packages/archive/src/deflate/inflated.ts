// Seekable sources over deflate and gzip data. Each borrows its compressed data.
import type { Source } from '@core/readseeker';
import { UNEXPECTED_END } from '../codecs/decoder.js';
import { CorruptArchiveError } from '../errors.js';
import { type PassOptions, PassSource } from '../passes/pass-source.js';
import { type Checkpoint, Checkpoints, stateAtStart } from './checkpoints.js';
import { Inflation, type InflationOptions } from './inflation.js';
import type { OnTrailingData } from './scan.js';

export const GZIP_START: Checkpoint = { input: 0, output: 0 };

/** Checkpoints in memory start this close together. It inflates in about two milliseconds. */
const SPACING = 256 * 1024;
/** A parser may read in several places by turns, such as the columns of a table. */
const MAX_IDLE = 4;
const MAX_QUEUED_BYTES = 16 * 1024 * 1024;

interface Options
  extends Pick<InflationOptions, 'subject' | 'damaged'>,
    Pick<PassOptions, 'signal' | 'onDamage'> {
  readonly maxCheckpointBytes: number;
}

/** Raw deflate data, inflated. A read that gets to the end checks `size`, and `crc32` if given. */
export function inflated(
  data: Source,
  options: Options & { size: number; crc32?: number | undefined },
): Source {
  const { size, crc32 } = options;
  const checkpoints = growing({ input: 0, output: 0, state: stateAtStart(0) }, options);
  return open(data, { ...options, checkpoints, framing: { format: 'raw', size, crc32 } }, size);
}

/** Gzip data of any number of members, inflated. `checkpoints` are those of a saved index. */
export function inflatedGzip(
  data: Source,
  options: Options & { onTrailingData: OnTrailingData; checkpoints?: Checkpoints | undefined },
): PassSource {
  const { onTrailingData, checkpoints = growing(GZIP_START, options) } = options;
  const framing = { format: 'gzip', onTrailingData } as const;
  const source = open(data, { ...options, checkpoints, framing });
  source.length = checkpoints.end?.output;
  return source;
}

/** The words for a decompressor's complaints about a whole file. */
export function jobFor(subject: string): Pick<InflationOptions, 'subject' | 'damaged'> {
  return { subject, damaged: (cause) => damagedStream(subject, cause) };
}

function damagedStream(subject: string, cause: unknown): CorruptArchiveError {
  const said = cause instanceof Error ? cause.message : String(cause);
  if (said === UNEXPECTED_END) {
    const message = `${subject} is truncated. Check that it was uploaded whole.`;
    return new CorruptArchiveError(message, { cause, reason: 'truncated' });
  }
  return new CorruptArchiveError(
    `${subject} is damaged or truncated, or fails its checksum: ` +
      `the decompressor says "${said}".`,
    { cause },
  );
}

function growing(start: Checkpoint, { maxCheckpointBytes }: Options): Checkpoints {
  return new Checkpoints([start], { spacing: SPACING, maxBytes: maxCheckpointBytes });
}

function open(data: Source, options: Options & InflationOptions, size?: number): PassSource {
  return new PassSource(new Inflation(data, options), {
    file: data,
    transform: `inflate ${options.framing.format}`,
    size,
    seekable: data.seekable !== false,
    maxIdle: MAX_IDLE,
    maxQueuedBytes: MAX_QUEUED_BYTES,
    onDamage: options.onDamage,
    signal: options.signal,
  });
}
