// Chooses how each request is answered: from the cache, after a check, or by the origin (RFC 9111, 4).
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { SharedCache } from '@core/cache';
import { ContentHasChangedError } from '@core/readseeker';
import { isRangeFailure } from '@core/readseeker/internal';
import { failedPrecondition, ifRange, isRetrieval } from '../conditions.js';
import { decide } from '../decide.js';
import { headOf } from '../serve-content.js';
import { isPrivateRequest, requestDirectives } from './cache-control.js';
import { Checks, type ClientRequest, type Outcome } from './checks.js';
import { currentAge, Entries, type Entry } from './entries.js';
import { isFreshEnough, isOriginError, mayReplaceError } from './freshness.js';
import { type Plan, refuse, type ServeOptions, serveAtOnce, serveFromCache } from './from-cache.js';
import { OpenFiles } from './open-files.js';
import type { Limits } from './options.js';
import { relay } from './relay.js';
import { Slicer } from './slices.js';
import type { StoredResponse } from './stored-response.js';
import { UpstreamTimeoutError } from './transport.js';
import { UnreachableLinkError, type Upstream } from './upstream.js';

/** A file that is replaced this often during one request is relayed instead. */
const MAX_VERSIONS = 2;

/** A request that is being answered. `signal` aborts when its client has gone. */
export interface Job extends ClientRequest {
  readonly res: ServerResponse;
  readonly signal: AbortSignal;
}

type Request = Omit<ClientRequest, 'url'>;

export class Responder {
  readonly #upstream: Upstream;
  readonly #entries: Entries;
  readonly #checks: Checks;
  readonly #files: OpenFiles;
  readonly #slicer = new Slicer();

  constructor(upstream: Upstream, cache: SharedCache, limits: Limits, lifetime: AbortSignal) {
    this.#upstream = upstream;
    this.#entries = new Entries(limits.maxFiles);
    this.#checks = new Checks(upstream, this.#entries, limits.maxAge, lifetime);
    this.#files = new OpenFiles(upstream, cache);
  }

  /** Answers a fresh hit from memory, and tells whether it did. */
  answerAtOnce(request: Request, res: ServerResponse): boolean {
    const entry = this.#entries.find(request.target, request.headers);
    if (!entry?.stored || !mayUseCache(request) || !isUsable(request, entry)) return false;
    const plan = planFor(request, entry, entry.stored);
    return serveAtOnce(res, plan, this.#files.peek(entry.stored.file));
  }

  async answer(job: Job): Promise<void> {
    const mayFetch = !requestDirectives(job.headers).has('only-if-cached');
    for (let versions = 0; mayUseCache(job) && versions < MAX_VERSIONS; versions++) {
      try {
        if (await this.#answerByCache(job, mayFetch)) return;
        break;
      } catch (error) {
        // A response that has begun with the old version cannot be mended.
        if (!isOutdated(error) || job.res.headersSent) throw error;
      }
    }
    // RFC 9111, 5.2.1.7.
    return mayFetch ? this.#relay(job) : refuse(job.res, 504);
  }

  close(): void {
    this.#files.clear();
  }

  /** Resolves to `false` if the client's own request has to go to the origin. */
  async #answerByCache(job: Job, mayFetch: boolean): Promise<boolean> {
    const held = this.#entries.find(job.target, job.headers);
    if (held && isUsable(job, held)) return this.#serve(job, held, { wasChecked: false, mayFetch });
    if (!mayFetch) return false;

    const serveStale = async (): Promise<boolean> =>
      held !== undefined &&
      standsInForError(job, held) &&
      this.#serve(job, held, { wasChecked: false, mayFetch: false });

    let outcome: Outcome;
    try {
      outcome = await this.#checks.run(job, (entry) => isUsable(job, entry));
    } catch (error) {
      if (await serveStale()) return true;
      if (error instanceof UnreachableLinkError) {
        if (!held?.stored) this.#checks.relayForAWhile(job);
        return false;
      }
      throw held?.freshness.mustRevalidate ? cannotRevalidate(error) : error;
    }

    const { status, entry, response } = outcome;
    if (entry) return this.#serve(job, entry, { wasChecked: true, mayFetch });
    if (isOriginError(status) && held && standsInForError(job, held)) {
      if (response) this.#upstream.transport.discard(response);
      return serveStale();
    }
    if (response) await this.#relay(job, response);
    return response !== undefined;
  }

  async #serve(
    job: Job,
    entry: Entry,
    options: Pick<ServeOptions, 'wasChecked' | 'mayFetch'>,
  ): Promise<boolean> {
    const { stored } = entry;
    if (!stored) return false;
    const { target, res, signal } = job;
    const plan = planFor(job, entry, stored);
    try {
      return await this.#files.use(stored.file, (source) =>
        serveFromCache(res, plan, source, { ...options, slicer: this.#slicer, signal }),
      );
    } catch (error) {
      if (isOutdated(error)) {
        this.#entries.delete(target, (other) => other.stored?.file.id === stored.file.id);
        this.#files.forget(stored.file);
      }
      throw error;
    }
  }

  #relay(job: Job, inHand?: IncomingMessage): Promise<void> {
    const context = { upstream: this.#upstream, slicer: this.#slicer, signal: job.signal };
    return relay(job, job.res, context, inHand);
  }
}

function mayUseCache(request: Request): boolean {
  return isRetrieval(request) && !isPrivateRequest(request.headers);
}

function isUsable(request: Request, entry: Entry): boolean {
  // An entry that only says to relay holds nothing that the client could object to.
  const directives = requestDirectives(entry.stored ? request.headers : {});
  return (
    isFreshEnough(entry.freshness, currentAge(entry), directives) &&
    !wantsOtherVersion(request, entry)
  );
}

function standsInForError(request: Request, entry: Entry): boolean {
  const directives = requestDirectives(request.headers);
  return (
    mayReplaceError(entry.freshness, currentAge(entry), directives) &&
    !wantsOtherVersion(request, entry)
  );
}

/** The client may know a newer version, so only the origin can fail its condition (RFC 9111, 4.3.2). */
function wantsOtherVersion(request: Request, { stored }: Entry): boolean {
  if (!stored) return false;
  const head = headOf(request);
  const file = stored.representation;
  return failedPrecondition(head, file) === 412 || ifRange(head, file) === false;
}

function planFor(request: Request, entry: Entry, stored: StoredResponse): Plan {
  return {
    stored,
    decision: decide(headOf(request), stored.representation),
    age: currentAge(entry),
  };
}

/** Whether what the last check said of a file has ceased to hold. */
export function isOutdated(error: unknown): boolean {
  return error instanceof ContentHasChangedError || isRangeFailure(error);
}

/** This gets 504, in place of 502 (RFC 9111, 5.2.2.2). */
function cannotRevalidate(cause: unknown): Error {
  const message = `The file must be checked before it is served again. ${(cause as Error).message}`;
  return new UpstreamTimeoutError(message, { cause });
}
