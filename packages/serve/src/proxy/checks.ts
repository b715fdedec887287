import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { type Entries, type Entry, isEntryFor } from './entries.js';
import { CACHE_DIRECTIVES, pick } from './fields.js';
import { freshnessOf } from './freshness.js';
import { toStoredResponse } from './stored-response.js';
import { isTemporaryFailure, type Upstream } from './upstream.js';
import { select, varyingNames } from './vary.js';

const FIRST_BYTE = { range: 'bytes=0-0', 'accept-encoding': 'identity' };
/** S3 and others send CORS headers only in answer to Origin, and name it in Vary only then. */
const ALWAYS_SELECTING = ['origin'];
/** Origins give these for a Range that they dislike, or for a header that they miss. */
const REQUEST_DEPENDENT_STATUSES = [400, 403, 405, 406, 500, 501];
const UNREACHABLE_SECONDS = 60;

/** A client's request. `target` is its path and query, and `url` what they name at the origin. */
export interface ClientRequest {
  readonly target: string;
  readonly url: string;
  readonly method: string;
  readonly headers: IncomingHttpHeaders;
}

export interface Outcome {
  readonly status: number;
  /** There is none for an error or a redirect, which may pass, and so is not remembered. */
  readonly entry?: Entry | undefined;
  /** That error or redirect, unread, if it is what the client's own request would have got. */
  readonly response?: IncomingMessage | undefined;
}

/** Learns the version and the headers of a file by asking the origin for one byte. */
export class Checks {
  readonly #upstream: Upstream;
  readonly #entries: Entries;
  readonly #maxAge: number;
  readonly #signal: AbortSignal;
  readonly #underWay = new Map<string, Promise<Outcome>>();

  constructor(upstream: Upstream, entries: Entries, maxAge: number, signal: AbortSignal) {
    this.#upstream = upstream;
    this.#entries = entries;
    this.#maxAge = maxAge;
    this.#signal = signal;
  }

  /**
   * Requests share a check (RFC 9111, 4). One that was sent before this call may have missed a
   * change, so its entry counts only if it `isUsable` as any other stored one.
   */
  async run(request: ClientRequest, isUsable: (entry: Entry) => boolean): Promise<Outcome> {
    const calledAt = performance.now();
    while (true) {
      const names = this.#entries.namesFor(request.target) ?? ALWAYS_SELECTING;
      const key = JSON.stringify([request.target, select(request.headers, names)]);
      const underWay = this.#underWay.get(key);
      if (!underWay) {
        const asking = this.#ask(request, names).finally(() => this.#underWay.delete(key));
        this.#underWay.set(key, asking);
        return asking;
      }
      const { status, entry } = await underWay;
      if (!entry) return { status };
      const isCurrent = entry.askedAt > calledAt || isUsable(entry);
      if (isCurrent && isEntryFor(request.headers, entry)) return { status, entry };
    }
  }

  /** Spares the next requests the wait for a link that cannot be reached. They get the redirect. */
  relayForAWhile({ target, headers }: ClientRequest): void {
    const freshness = freshnessOf({}, Math.min(this.#maxAge, UNREACHABLE_SECONDS));
    const entry = { names: ALWAYS_SELECTING, selected: select(headers, ALWAYS_SELECTING) };
    this.#entries.add(target, headers, {
      ...entry,
      askedAt: performance.now(),
      freshness,
      stored: undefined,
    });
  }

  async #ask(request: ClientRequest, knownNames: readonly string[]): Promise<Outcome> {
    const { target, url, headers: client } = request;
    const upstream = this.#upstream;
    const askedAt = performance.now();
    const directives = pick(client, (name) => CACHE_DIRECTIVES.includes(name));
    const answer = await upstream.negotiate(client, select(client, knownNames), (selected) => {
      const headers = { ...selected, ...directives, ...FIRST_BYTE };
      return upstream.follow({ url }, { method: 'GET', headers, signal: this.#signal });
    });
    const { response, headers, link, sent: selected } = answer;
    const { statusCode: status = 0 } = response;

    // An empty file gets 416, which is no refusal.
    if (status >= 300 && status !== 416) {
      // What is held stays while the origin is in trouble, for `stale-if-error`.
      if (!isTemporaryFailure(status))
        this.#entries.delete(target, (entry) => isEntryFor(client, entry));
      if (!link && answersClient(status, request.method)) return { status, response };
      upstream.transport.discard(response);
      return { status };
    }
    upstream.transport.discard(response);

    const sent = upstream.withOwnHeaders(selected);
    const stored = await toStoredResponse({ url, selected, sent }, answer);
    const names = [
      ...new Set([...ALWAYS_SELECTING, ...Object.keys(selected), ...varyingNames(headers)]),
    ];
    // That a file cannot be cached is remembered too, which saves each request for it a check.
    const freshness = freshnessOf(stored ? headers : {}, this.#maxAge);
    const entry = { names, selected, askedAt, freshness, stored };
    this.#entries.add(target, client, entry);
    return { status, entry };
  }
}

/** A redirect may lead to a link that is signed for the method. */
function answersClient(status: number, method: string): boolean {
  return status < 400 ? method === 'GET' : !REQUEST_DEPENDENT_STATUSES.includes(status);
}
