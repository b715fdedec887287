import { ContentHasChangedError, type Locator, ReadSeekerError } from '@core/readseeker';
import { checkWholeNumber, isRangeFailure, notify, validatorOf } from '@core/readseeker/internal';
import { DownloadError, standInError } from './errors.js';
import { suggestedName } from './file-name.js';
import {
  type Description,
  type Identity,
  isSameFile,
  isStandIn,
  isSuperseded,
  mediaTypeOf,
} from './identity.js';
import { type Opening, openAt } from './opening.js';
import type { DownloadOptions, DownloadPath, DownloadResult, RestartReason } from './options.js';
import { isOutage, Outage } from './outage.js';
import { PartialFile } from './partial-file.js';
import { Scheduler } from './scheduler.js';
import type { Transfer } from './transfer.js';

const OUTAGE_TIMEOUT_MS = 300_000;
/** A resumed download fetches this much again and compares it, in case the validators mislead. */
const OVERLAP_BYTES = 4096;

const RESTART_MESSAGES: Record<RestartReason, string> = {
  changed: 'The file on the server is not the one that was partly downloaded.',
  'no-validator': 'There is no size with an ETag or a date to show that the file is the same.',
  damaged: 'The partial file does not match its record.',
  'no-ranges': 'The server will not send just the missing part of the file.',
};

/**
 * Saves `url` at `path`, over several connections. The name appears only once the file is whole.
 * After a failure, the same call goes on from what was kept.
 *
 * A first connection that is refused fails within a second, unless `retries` is set. A file that is
 * always served with a Content-Encoding is saved as it is stored, as curl saves it, unless
 * `keepEncoding` is `false`. With `validate: 'size'` or `'off'`, a failed download keeps nothing.
 */
export async function download(
  url: Locator,
  path: DownloadPath,
  options: DownloadOptions = {},
): Promise<DownloadResult> {
  return new Download(url, options).saveAs(path);
}

/** One call of `download`. Each outage ends an attempt, and the next resumes as a new call would. */
class Download {
  readonly #url: Locator;
  readonly #options: DownloadOptions;
  readonly #outage: Outage;
  readonly #concurrency: number;
  #opening: Opening | undefined;
  /** What this call has begun to save, even if it could not be resumed. */
  #begun: Description | undefined;
  /** The server has stopped answering ranges, so one more attempt is made, with one request. */
  #distrustsRanges = false;
  /** Its responses have disagreed on the version, so the whole file is taken from a single one. */
  #disagreement: ContentHasChangedError | undefined;
  #resumedBytes = 0;
  #mostBytes = 0;

  constructor(url: Locator, options: DownloadOptions) {
    const { concurrency = 8, sha256, singleRequest } = options;
    checkWholeNumber('concurrency', concurrency, 1);
    if (sha256 !== undefined && !/^[\da-f]{64}$/i.test(sha256)) {
      throw new TypeError('`sha256` must be 64 hexadecimal digits.');
    }
    this.#url = url;
    this.#options = options;
    this.#outage = new Outage(options, OUTAGE_TIMEOUT_MS);
    this.#concurrency = singleRequest ? 1 : concurrency;
  }

  async saveAs(path: DownloadPath): Promise<DownloadResult> {
    const { overwrite = false, resume = true, signal } = this.#options;
    let partial: PartialFile | undefined;
    try {
      signal?.throwIfAborted();
      partial = await PartialFile.claim(await this.#choose(path), { overwrite, resume, signal });
      await partial.verify();
      const lastModified = await this.#fetchThroughOutages(partial);
      return await this.#finish(partial, lastModified);
    } catch (error) {
      if (makesBytesUseless(error)) partial?.forget();
      throw error;
    } finally {
      await this.#closeOpening();
      if (partial) await this.#close(partial);
    }
  }

  async #choose(path: DownloadPath): Promise<string> {
    const chosen =
      typeof path === 'function' ? path(suggestedName((await this.#open()).disposition)) : path;
    if (typeof chosen === 'string' && chosen !== '') return chosen;
    throw new TypeError('`path` must be the path of a file, or a function that returns one.');
  }

  /** Resolves to the file's Last-Modified. */
  async #fetchThroughOutages(partial: PartialFile): Promise<string | undefined> {
    while (true) {
      try {
        return await this.#fetchMissing(partial);
      } catch (error) {
        await this.#closeOpening();
        if (!this.#begun) throw error;
        const isChange = error instanceof ContentHasChangedError;
        if (isOutage(error)) await this.#outage.wait(error);
        else if (isRangeFailure(error) && !this.#distrustsRanges) this.#distrustsRanges = true;
        else if (isChange && !this.#disagreement) this.#disagreement = error;
        else throw error;
      }
    }
  }

  async #fetchMissing(partial: PartialFile): Promise<string | undefined> {
    const { onEvent, onProgress } = this.#options;
    const opening = await this.#resumeOrRestart(partial);
    const { source, identity } = opening;
    const { size, contentEncoding } = source;
    if (contentEncoding && !this.#begun) notify(onEvent, { type: 'encoded', contentEncoding });
    this.#begun = identity ?? { size, mediaType: mediaTypeOf(source) };

    const onWrite = (): void => {
      const { bytes } = partial.pieces;
      // A download that keeps breaking off and starting afresh is not getting anywhere.
      if (bytes > this.#mostBytes) this.#outage.end();
      this.#mostBytes = Math.max(this.#mostBytes, bytes);
      notify(onProgress, { bytes, size });
    };
    onWrite();
    const concurrency = this.#maySplit(opening) ? this.#concurrency : 1;
    await new Scheduler({ ...opening, partial, concurrency, onWrite }).run();
    return source.lastModified;
  }

  /** With no validator, nothing would show that two responses are of different versions. */
  #maySplit({ source }: Opening): boolean {
    const { validate } = this.#options;
    const isVouchedFor = validatorOf(source, validate) || validate === 'size' || validate === 'off';
    return Boolean(isVouchedFor) && !this.#distrustsRanges && !this.#disagreement;
  }

  /** Gives a response that goes on from the partial file, which is emptied if none can. */
  async #resumeOrRestart(partial: PartialFile): Promise<Opening> {
    const { onEvent } = this.#options;
    const resumed = await this.#resume(partial);
    if (typeof resumed === 'object') {
      const { bytes } = partial.pieces;
      if (!this.#begun) this.#resumedBytes = bytes;
      notify(onEvent, { type: 'resumed', bytes, size: resumed.source.size ?? bytes });
      return resumed;
    }

    // Nothing is given up until the server has answered with something that can replace it.
    const opening = this.#opening?.first.end === Infinity ? this.#opening : await this.#open();
    const { source, identity, first } = opening;
    const expected = partial.file ?? this.#begun;
    if (expected && isStandIn(source, identity, expected)) {
      throw standInError(opening, expected.size);
    }
    if (this.#disagreement) {
      // A file that has grown, or has another label, starts as it did. Any other was replaced.
      const held = partial.pieces.holes(0, OVERLAP_BYTES)[0]?.start ?? OVERLAP_BYTES;
      if (!(await startsWithHeld(first, held, partial))) throw this.#disagreement;
    }
    if (partial.file && isSuperseded(partial.file, identity)) partial.forget();

    await partial.restart(identity);
    this.#resumedBytes = 0;
    if (resumed) {
      notify(onEvent, { type: 'restarted', reason: resumed, message: RESTART_MESSAGES[resumed] });
    }
    return opening;
  }

  /** Opens the source where the partial file breaks off, or tells why its bytes cannot be used. */
  async #resume(partial: PartialFile): Promise<Opening | RestartReason | undefined> {
    const { file, pieces, isDamaged } = partial;
    if (isDamaged) return 'damaged';
    if (pieces.bytes === 0) return undefined;
    if (this.#disagreement) return 'changed';
    if (!file) return 'no-validator';

    const firstHole = pieces.holes(0, file.size)[0]?.start ?? file.size;
    const opening = await this.#openToResume(Math.max(0, firstHole - OVERLAP_BYTES), file);
    const { source, first, identity } = opening;
    if (!identity) return 'no-validator';
    if (!isSameFile(file, identity)) {
      if (!isSameFile(partial.oldFile, identity)) return 'changed';
      await this.#closeOpening();
      await partial.swap();
      await partial.verify();
      return this.#resume(partial);
    }
    if (source.seekable === false) return 'no-ranges';

    const length = Math.min(OVERLAP_BYTES, firstHole - first.start);
    if (!(await startsWithHeld(first, length, partial))) return 'changed';
    first.advance(length);
    return opening;
  }

  /** Falls back on the start of the file, whose response shows why `start` could not be had. */
  async #openToResume(start: number, file: Identity): Promise<Opening> {
    if (this.#opening?.source.seekable) return this.#opening;
    try {
      // Azure ignores an open range, and the core doubts a size that is just the range's end.
      return await this.#open(start, file.size + 1);
    } catch (error) {
      if (!(error instanceof ReadSeekerError) || isOutage(error)) throw error;
      return this.#open();
    }
  }

  async #open(start = 0, end = Infinity): Promise<Opening> {
    await this.#closeOpening();
    this.#opening = await openAt(
      this.#url,
      { start, end, hasBegun: this.#begun !== undefined },
      this.#disagreement ? { ...this.#options, singleRequest: true } : this.#options,
    );
    return this.#opening;
  }

  async #closeOpening(): Promise<void> {
    await this.#opening?.close();
    this.#opening = undefined;
  }

  async #finish(partial: PartialFile, lastModified = ''): Promise<DownloadResult> {
    const { sha256, serverDate = true } = this.#options;
    const { target, pieces } = partial;
    if (sha256 !== undefined) {
      const actual = await partial.sha256();
      if (actual !== sha256.toLowerCase()) {
        const message = `The SHA-256 of the download is ${actual}, not ${sha256}, so ${target} was not saved.`;
        throw new DownloadError('ERR_CHECKSUM', message);
      }
    }
    await partial.finish(pieces.bytes, serverDate ? parseDate(lastModified) : undefined);
    return { path: target, size: pieces.bytes, resumedBytes: this.#resumedBytes };
  }

  async #close(partial: PartialFile): Promise<void> {
    const { path, pieces, file } = partial;
    if ((await partial.close()) === 'kept' && file) {
      notify(this.#options.onEvent, { type: 'kept', path, bytes: pieces.bytes, size: file.size });
    }
  }
}

/** Whether the first `length` bytes of `transfer` are those that the partial file has there. */
async function startsWithHeld(
  transfer: Transfer,
  length: number,
  partial: PartialFile,
): Promise<boolean> {
  const bytes = await transfer.peek(length);
  return partial.holds(transfer.start, bytes.subarray(0, length));
}

/** Whether running again could not use the bytes, or has no need of them. */
function makesBytesUseless(error: unknown): boolean {
  if (error instanceof DownloadError)
    return ['ERR_CHECKSUM', 'ERR_FILE_EXISTS'].includes(error.code);
  return error instanceof ContentHasChangedError;
}

/** HTTP dates are in GMT, though the asctime form does not say so (RFC 9110, 5.6.7). */
function parseDate(text: string): Date | undefined {
  const date = new Date(text.endsWith('GMT') ? text : `${text} GMT`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
