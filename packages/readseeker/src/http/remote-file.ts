import { platform } from '#platform';
import { FIRST_WINDOW, SHORT_SEEK } from '../cursor/read-window.js';
import { HttpStatusError, NetworkError, ProtocolError } from '../errors.js';
import { header } from '../headers.js';
import { onAbort } from '../signals.js';
import type { ByteRange, RangesResponse } from '../source.js';
import type { ResponseBody } from '../transport/body.js';
import type { FetchResponse } from '../transport/fetch.js';
import type { Version } from '../version.js';
import type { Client, JudgedResponse } from './client.js';
import { judge } from './judge/judge.js';
import {
  FIRST_BYTE,
  type Placement,
  type RangeRequest,
  type ResponseHead,
  rangeHeader,
  type Verdict,
  WHOLE_FILE,
} from './judge/verdict.js';
import { ObservedFile } from './observed-file.js';
import type { Settings } from './options.js';
import { PlacedBody } from './placed-body.js';
import {
  areLabelsTrue,
  findHiddenSize,
  hasRefusedLists,
  isKnownToRefuseLists,
  noteUnservedList,
} from './probes.js';
import { retry, willRetry } from './retry.js';

/** Reads one version of a file from a server. `read` is the loop that requests, judges, yields and resumes. */
export class RemoteFile {
  readonly #file: ObservedFile;
  readonly #client: Client;
  readonly #settings: Settings;
  /** A body that no read is using, kept for the read that goes on where it stands. */
  #idleResponse: PlacedBody | undefined;
  /** How far the file has been read from its start, with no gap. */
  #forwardEnd = 0;
  #refusesLists = platform.isBrowser;

  constructor(client: Client, settings: Settings) {
    this.#client = client;
    this.#settings = settings;
    this.#file = new ObservedFile(settings);
  }

  get version(): Version {
    return this.#file.version;
  }

  get seekable(): boolean | undefined {
    return this.#settings.singleRequest || this.#file.mustCompare ? false : this.#file.seekable;
  }

  get refusesLists(): boolean {
    return this.seekable === false || this.#refusesLists || hasRefusedLists(this.#client.url);
  }

  /** Yields a range whole, over as many responses as cuts, stalls and capped ranges make it take. */
  async *read(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    const isForward = start === 0 || start === this.#forwardEnd;
    let position = start;
    let failures = 0;
    let body = this.#takeIdleResponse(start);

    const resume = (error: unknown): undefined => {
      if (!willRetry(error, this.#settings)) throw error;
      failures = 1;
      return undefined;
    };
    // An attempt lasts until its first new byte, so progress refills the retry budget.
    const requestAgain = async (): Promise<Uint8Array | undefined> => {
      await body?.release();
      if (position >= (this.version.size ?? Infinity)) return undefined;
      body = await this.#requestBytes(this.#file.requestFor(position, end, isForward), signal);
      signal.throwIfAborted();
      if (!body && this.version.size === undefined) {
        await this.#confirmEnd(position, signal);
        // If that has told the size, the range can now be closed, and shortened.
        if (this.version.size !== undefined) return requestAgain();
      }
      return body?.read(position, end);
    };

    const stop = onAbort(signal, (reason) => body?.abort(reason));
    try {
      while (position < Math.min(end, this.version.size ?? Infinity)) {
        let chunk = await body?.read(position, end).catch(resume);
        // There is no body yet, or it is used up, or it broke off.
        chunk ??= await retry(requestAgain, this.#settings, signal, failures);
        failures = 0;
        if (!chunk) return;
        position += chunk.length;
        if (isForward) this.#forwardEnd = Math.max(this.#forwardEnd, position);
        yield chunk;
      }
    } finally {
      stop();
      // Keep the response for a later read if it is the whole file, and free it otherwise.
      const isWanted =
        this.#settings.singleRequest || (position === end && body?.placement.isReusable);
      await (isWanted && body?.hasMore && !signal.aborted
        ? this.#setIdleResponse(body)
        : body?.release());
    }
  }

  /** Learns the version from one GET, whose body waits for the first read. Tells where that lies. */
  async open(signal: AbortSignal): Promise<Placement | undefined> {
    const { tail } = this.#settings;
    const attempt = async (): Promise<PlacedBody | undefined> => {
      if (tail === 0) {
        return this.#requestBytes(
          { ...this.#file.requestFor(0, FIRST_WINDOW, true), needsSize: true },
          signal,
        );
      }
      // A suffix would cost a browser a CORS preflight.
      if (platform.isBrowser) return this.#requestBytes(FIRST_BYTE, signal);
      return this.#requestBytes({ form: 'suffix', length: tail }, signal).catch(
        (error: unknown) => {
          // Azurite answers a suffix with "Content-Length: NaN", which no HTTP parser takes.
          const isGarbled = error instanceof NetworkError || error instanceof ProtocolError;
          if (!isGarbled) throw error;
          return this.#requestBytes(FIRST_BYTE, signal);
        },
      );
    };
    const body = await retry(attempt, this.#settings, signal);
    await this.#setIdleResponse(body);
    return body?.placement;
  }

  /** Keeps the caller's response for the first reads. If its bytes are in doubt, they fetch afresh. */
  adopt(response: FetchResponse): void {
    const { status, headers, url = '' } = response;
    const stream = response.body as { locked?: boolean; readableDidRead?: boolean } | null;
    const isUnread = stream && !response.bodyUsed && !stream.locked && !stream.readableDidRead;
    const body = this.#client.adopt({ status, headers, url, body: isUnread ? stream : null });
    const isCrossOrigin = response.type === 'cors';
    const head = { status, headers, url, time: Date.now(), redirects: 0, isCrossOrigin };
    const verdict = this.#judge(
      { form: 'unknown' },
      { ...head, requestHeaders: {}, isDecoded: true },
    );

    const placement = verdict.kind === 'bytes' && isUnread ? verdict.placement : undefined;
    if (placement && !placement.isOverstated && this.#file.mayJoin(placement)) {
      this.#idleResponse = this.#place(body, placement);
    } else body.abort();
    if ('error' in verdict && !(verdict.error instanceof ProtocolError)) throw verdict.error;
  }

  /** As `Source.requestRanges`. */
  async readList(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    signal: AbortSignal,
  ): Promise<boolean> {
    if (this.refusesLists) return false;
    const attempt = (): Promise<JudgedResponse> => this.#request({ form: 'list', ranges }, signal);
    const judged = await retry(attempt, this.#settings, signal).catch((error: unknown) => {
      // Ignore a refused list: the caller falls back to single ranges, which report any real error.
      if (!(error instanceof HttpStatusError)) throw error;
    });
    if (judged?.verdict.kind !== 'parts') {
      this.#refusesLists = true;
      if (judged) noteUnservedList(this.#client.url, judged.response.status);
      return false;
    }

    const { response, body } = judged;
    const stop = onAbort(signal, (reason) => body.abort(reason));
    try {
      await consume({
        contentType: header(response, 'content-type'),
        contentRange: header(response, 'content-range'),
        body: iterate(body),
        checkSize: (size) => this.#file.learnSize(size),
      });
      return true;
    } finally {
      await body.release();
      stop();
    }
  }

  async close(): Promise<void> {
    await this.#setIdleResponse(undefined);
  }

  /** Gives a body that holds the first byte asked for, or `undefined` if there is none. */
  async #requestBytes(request: RangeRequest, signal: AbortSignal): Promise<PlacedBody | undefined> {
    const { verdict, body } = await this.#request(request, signal);
    if (verdict.kind === 'bytes') {
      try {
        await this.#releaseIdleIfSeekable();
        if (verdict.isSizeHidden && this.version.size === undefined) {
          this.#file.learnSize(await findHiddenSize(this.#client, this.#file, signal));
        }
        signal.throwIfAborted();
        if (this.#file.mayJoin(verdict.placement)) return this.#place(body, verdict.placement);
      } catch (error) {
        body.abort(error);
        throw error;
      }
      body.abort();
    } else if (!this.#file.mustCompare) return undefined;

    // Only a response from byte 0 can be compared with the earlier bytes, so ask for the whole file.
    if (request.form !== 'plain') return this.#requestBytes(WHOLE_FILE, signal);
    throw new ProtocolError(
      `${this.#client.url} sends the file only in parts, and nothing that tells their version.`,
    );
  }

  /** A 416 with no size may also come from a server that refuses every range, or every long one. */
  async #confirmEnd(position: number, signal: AbortSignal): Promise<void> {
    const hasByte = async (start: number): Promise<boolean> => {
      const request = { form: 'closed', start, end: start + 1, mayReadWhole: false } as const;
      const body = await this.#requestBytes(request, signal);
      await body?.release();
      return body !== undefined;
    };
    // This throws if no range works, and otherwise tends to tell the size.
    if (!this.#file.seekable) await hasByte(0);
    const goesOn = this.version.size === undefined && (await hasByte(position));
    if (goesOn && this.version.size === undefined) {
      throw new ProtocolError(
        `${this.#client.url} refuses a range from byte ${position} with 416, though the file ` +
          'goes on. To read it without range requests, pass `singleRequest`.',
      );
    }
  }

  /** Asks in ever plainer forms, until the verdict is another, and throws it if it is a failure. */
  async #request(request: RangeRequest, signal: AbortSignal): Promise<JudgedResponse> {
    await this.#releaseIdleIfSeekable();
    const judged = await this.#client.send({
      method: 'GET',
      range: rangeHeader(request),
      signal,
      judge: (response) => this.#judge(request, response),
    });
    let { verdict } = judged;
    const isInDoubt =
      verdict.kind === 'bytes' && verdict.placement.isOverstated && verdict.placement.start > 0;
    if (isInDoubt && !this.#file.trustsLabels) {
      judged.body.abort();
      this.#file.trustsLabels = await areLabelsTrue(this.#client, this.#file, signal);
      if (this.#file.trustsLabels) return this.#request(request, signal);
      verdict = this.#judge(request, judged.response);
    }
    if (verdict.kind === 'plainer') return this.#request(verdict.request, signal);
    if ('error' in verdict) throw verdict.error;
    return judged;
  }

  /** Judges and learns in one step, so that every response is held against all earlier ones. */
  #judge(request: RangeRequest, response: ResponseHead): Verdict {
    this.#refusesLists ||= isKnownToRefuseLists(header(response, 'server'));
    return this.#file.learn(request, judge(request, response, this.#file));
  }

  #place(body: ResponseBody, placement: Placement): PlacedBody {
    const file = this.#file;
    // Only a range that we asked for is known to be one that can be asked for again.
    const isResumable = file.isIdentified && this.seekable && !placement.isReusable;
    if (isResumable && this.#settings.retries > 0) body.allowGivingUp();
    return new PlacedBody(
      body,
      placement,
      (size) => file.learnSize(size),
      file.prefixFor(placement),
    );
  }

  #takeIdleResponse(start: number): PlacedBody | undefined {
    const idle = this.#idleResponse;
    if (!idle || start < idle.position) return undefined;
    if (start > idle.position + SHORT_SEEK && !this.#settings.singleRequest) return undefined;
    this.#idleResponse = undefined;
    return idle;
  }

  #setIdleResponse(body: PlacedBody | undefined): Promise<void> | undefined {
    const previous = this.#idleResponse;
    this.#idleResponse = body;
    return previous?.release();
  }

  /** Once ranges are known to work, an idle response that reads have passed by only ties up a socket. */
  #releaseIdleIfSeekable(): Promise<void> | undefined {
    return this.seekable ? this.#setIdleResponse(undefined) : undefined;
  }
}

async function* iterate(body: ResponseBody): AsyncIterable<Uint8Array> {
  for (let chunk = await body.next(); chunk; chunk = await body.next()) yield chunk;
}
