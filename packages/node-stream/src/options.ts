import { constants } from 'node:fs';
import type { Offset } from '@core/readseeker';

/** The options of `fs.createReadStream`. One that cannot apply is a `TypeError` that names it. */
export interface StreamOptions {
  /** Default: a ReadSeeker's position when the stream is made, else 0. */
  start?: Offset | undefined;
  /** Exclusive, unlike the `end` of `fs.createReadStream`. */
  end?: Offset | undefined;
  /** Destroys the stream with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Makes the chunks strings, with no character cut between two of them. */
  encoding?: BufferEncoding | null | undefined;
  /**
   * The length of every chunk but the last, and how much is buffered. By default bytes are passed
   * on as they arrive, in chunks of at most 64 KiB.
   */
  highWaterMark?: number | undefined;
  /**
   * `true` makes `toNodeReadable` close its source when the stream ends or is destroyed. With
   * `false`, as in `fs`, a stream that has ended is not destroyed.
   */
  autoClose?: boolean | undefined;
  /** Whether a destroyed stream emits `'close'`. Default `true`. */
  emitClose?: boolean | undefined;
  /** Only flags that open a file for reading alone, such as `'r'`. */
  flags?: string | number | undefined;
  /** As in `fs`, it has no effect on a file that is not being created. */
  mode?: number | string | undefined;
}

const READ_ONLY_FLAGS = ['r', 'rs', 'sr'];
const { O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND } = constants;
const WRITING_FLAGS = O_WRONLY | O_RDWR | O_CREAT | O_TRUNC | O_APPEND;

/** Takes the forms that `fs` does: an object, the name of an encoding, or nothing. */
export function toOptions<Options extends Pick<StreamOptions, 'encoding'>>(
  options: Options | BufferEncoding | null | undefined,
): Partial<Options> {
  const given = typeof options === 'string' ? { encoding: options } : (options ?? {});
  if (typeof given !== 'object') {
    throw refusal('options', 'must be an object or an encoding', 'ERR_INVALID_ARG_TYPE');
  }
  const { encoding } = given as StreamOptions;
  if (encoding && !Buffer.isEncoding(encoding))
    throw refusal('encoding', 'is not one that Buffer knows');
  return given as Partial<Options>;
}

/** Throws for the options of `fs.createReadStream` that only a file on disk can honour. */
export function checkStreamOptions(options: StreamOptions & { fd?: unknown; fs?: unknown }): void {
  for (const name of ['fd', 'fs'] as const) {
    if ((options[name] ?? null) !== null) throw refusal(name, 'applies only to a file on disk');
  }
  const flags = options.flags ?? 'r';
  const isReadOnly =
    typeof flags === 'number' ? (flags & WRITING_FLAGS) === 0 : READ_ONLY_FLAGS.includes(flags);
  if (!isReadOnly) throw refusal('flags', "must be 'r', since a source cannot be written to");
}

/** A `TypeError` with the `code` that Node gives its own. */
export function refusal(name: string, problem: string, code = 'ERR_INVALID_ARG_VALUE'): TypeError {
  return Object.assign(new TypeError(`\`${name}\` ${problem}.`), { code });
}
