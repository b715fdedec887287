import { platform } from '#platform';
import { type Exchange, type Provenance, provenanceOfExchanges } from '../identity.js';
import { Limiter } from '../limiter.js';
import { notify, onAbort } from '../signals.js';
import { ResponseBody } from '../transport/body.js';
import type { FetchResponse } from '../transport/fetch.js';
import { send, Watchdog } from '../transport/request.js';
import { redact } from '../url.js';
import type { ResponseHead, Verdict } from './judge/verdict.js';
import type { Settings } from './options.js';
import { headersFor, type NamedUrl, normalize, redirect, type Target } from './target.js';
import { Throttle } from './throttle.js';

export interface Request {
  readonly method: 'GET' | 'HEAD';
  /** The text of the Range header. */
  readonly range: string | undefined;
  readonly signal: AbortSignal;
  /** Called for each response, before any other can be. */
  readonly judge: (response: ResponseHead) => Verdict;
}

/** The last response to a request. Its body is released already, unless it holds bytes or parts. */
export interface JudgedResponse {
  readonly verdict: Verdict;
  readonly response: ResponseHead;
  readonly body: ResponseBody;
}

/** Gets one file's requests to its server: in their turn, with their headers, through redirects. */
export class Client {
  readonly #namedUrl: NamedUrl;
  readonly #settings: Settings;
  readonly #limiter: Limiter;
  readonly #throttle = new Throttle();
  /** Where the named URL last led. Going straight there saves a round trip, or signing again. */
  #shortcut: Target | undefined;
  /**
   * Beside a Range, the platform's `fetch` adds `Accept-Encoding: identity` to any that is there,
   * which breaks aws4fetch's signature. So a caller's `fetch` gets ours only once it has to.
   */
  #declinesEncoding: boolean;
  /** The first response that held bytes of the file, and the redirects before it. */
  #firstExchanges: readonly Exchange[] | undefined;
  #requests = 0;
  #bytesReceived = 0;

  constructor(namedUrl: NamedUrl, settings: Settings) {
    this.#namedUrl = namedUrl;
    this.#settings = settings;
    this.#limiter = new Limiter(settings.maxRequests);
    this.#declinesEncoding = !settings.fetch;
  }

  /** The URL that the caller named, with no query and no login. */
  get url(): string | undefined {
    return this.#namedUrl.safeUrl;
  }

  get provenance(): Provenance {
    const url = this.#namedUrl.href;
    if (this.#firstExchanges) return { ...provenanceOfExchanges(this.#firstExchanges), url };
    const { headers, fetch } = this.#settings;
    const mayHaveCredentials = headers ?? fetch ?? this.#namedUrl.hasLogin;
    return { url, doubt: mayHaveCredentials ? 'no-response' : undefined };
  }

  get requests(): number {
    return this.#requests;
  }

  get bytesReceived(): number {
    return this.#bytesReceived;
  }

  send(request: Request): Promise<JudgedResponse> {
    const { signal } = request;
    const attempt = (): Promise<JudgedResponse> => this.#sendByShortcut(request);
    return this.#limiter.run(() => this.#throttle.run(attempt, signal), signal);
  }

  /** Takes over the body of a response that the caller fetched. */
  adopt(response: FetchResponse): ResponseBody {
    const given = this.#settings.headers;
    if (typeof given !== 'function') {
      const requestHeaders = Object.fromEntries(normalize(given ?? {}));
      this.#firstExchanges = [
        { requestHeaders, mayHideCredentials: true, headers: response.headers },
      ];
    }
    const watchdog = new Watchdog(redact(response.url ?? ''), this.#settings.idleTimeout);
    return this.#openBody(response, watchdog);
  }

  /** Expired signatures are refused in many ways, so any failure sends us back to the named URL. */
  async #sendByShortcut(request: Request): Promise<JudgedResponse> {
    // While one shortcut is refused, another read may find the next, which may be refused too.
    for (let tries = 0; this.#shortcut && tries < 2; tries++) {
      const shortcut: Target = this.#shortcut;
      const judged = await this.#follow(request, shortcut).catch(() => undefined);
      if (judged && isSuccess(judged.verdict)) return judged;
      request.signal.throwIfAborted();
      if (this.#shortcut === shortcut) this.#shortcut = undefined;
      // A server that is busy gets its pause first.
      if (judged?.verdict.kind === 'wait' && this.#settings.retries > 0) return judged;
    }
    const target = await this.#namedUrl.resolve(request.signal);
    if (this.#namedUrl.isFunction) this.#shortcut = target;
    return this.#follow(request, target);
  }

  /** Sends to `target`, and again for as long as the verdict is a redirect or a repeat. */
  async #follow(request: Request, target: Target): Promise<JudgedResponse> {
    const hops: ResponseHead[] = [];
    let mayRenewHeaders = typeof this.#settings.headers === 'function';
    while (true) {
      const redirects = hops.length;
      const history = { redirects, mayRenewHeaders: mayRenewHeaders && target.isTrusted };
      const { response, body, finalUrl } = await this.#sendOnce(request, target, history);
      const verdict = request.judge(response);
      if (verdict.kind !== 'bytes' && verdict.kind !== 'parts') await body.release();

      if (verdict.kind === 'redirect') {
        target = redirect(target, verdict.to);
        hops.push(response);
      } else if (verdict.kind === 'repeat') {
        if (verdict.change === 'renew-headers') mayRenewHeaders = false;
        else this.#declinesEncoding = true;
      } else {
        if (isSuccess(verdict) && (redirects > 0 || finalUrl)) {
          this.#shortcut = finalUrl ? redirect(target, finalUrl) : target;
        }
        if (verdict.kind === 'bytes') this.#firstExchanges ??= [...hops, response];
        return { verdict, response, body };
      }
    }
  }

  /** `finalUrl` is set if the transport followed redirects by itself, as a browser does. */
  async #sendOnce(
    { method, range, signal }: Request,
    target: Target,
    history: Pick<ResponseHead, 'redirects' | 'mayRenewHeaders'>,
  ): Promise<{ response: ResponseHead; body: ResponseBody; finalUrl: URL | undefined }> {
    const settings = this.#settings;
    const { url } = target;
    const headers = await headersFor(target, settings, signal);
    const declinesEncoding = !platform.isBrowser && (this.#declinesEncoding || !range);
    if (declinesEncoding) headers['accept-encoding'] = 'identity';
    if (range) headers.range = range;
    signal.throwIfAborted();

    const watchdog = new Watchdog(redact(url), settings.idleTimeout);
    const stop = onAbort(signal, (reason) => watchdog.abort(reason));
    try {
      this.#requests++;
      notify(settings.onEvent, { type: 'request', method, url: watchdog.url, range });
      const fetched = await send({ method, url, headers }, settings, watchdog);
      const body = this.#openBody(fetched, watchdog);
      const { status } = fetched;
      const isErrorPage = status >= 400 || (status >= 300 && !fetched.headers.get('location'));
      const isCallersFetch = settings.fetch !== undefined && settings.fetch !== globalThis.fetch;
      const response: ResponseHead = {
        status,
        headers: fetched.headers,
        requestHeaders: fetched.requestHeaders ?? headers,
        mayHideCredentials: !fetched.requestHeaders && (platform.isBrowser || isCallersFetch),
        url: url.href,
        excerpt: isErrorPage ? await body.excerpt() : undefined,
        time: Date.now(),
        isCrossOrigin: fetched.type === 'cors',
        isDecoded: body.isDecoded,
        mayDeclineEncoding: !platform.isBrowser && !declinesEncoding,
        ...history,
      };
      const finalUrl = fetched.redirected && fetched.url ? new URL(fetched.url) : undefined;
      return { response, body, finalUrl };
    } finally {
      stop();
    }
  }

  #openBody(response: FetchResponse, watchdog: Watchdog): ResponseBody {
    const isOfTheFile = response.status < 300;
    if (isOfTheFile) this.#throttle.noteProgress();
    return new ResponseBody(response, watchdog, (bytes) => {
      if (isOfTheFile) this.#throttle.noteProgress();
      this.#bytesReceived += bytes;
      const bytesReceived = this.#bytesReceived;
      notify(this.#settings.onEvent, { type: 'progress', bytes, bytesReceived });
    });
  }
}

function isSuccess({ kind }: Verdict): boolean {
  return kind === 'bytes' || kind === 'parts' || kind === 'end' || kind === 'unserved';
}
