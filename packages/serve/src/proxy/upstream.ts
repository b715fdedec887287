import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { Fetch, Source } from '@core/readseeker';
import { ContentHasChangedError, NetworkError, open } from '@core/readseeker';
import { isPublicHeader } from '@core/readseeker/internal';
import { lookupWithinReach, mayReach } from './addresses.js';
import type { Base } from './base.js';
import { endToEndFields, type Fields, pick } from './fields.js';
import type { Limits, RangeProxyOptions } from './options.js';
import { isRedirect, leadsToSignedLink, throughRedirect } from './redirects.js';
import { type Request, Transport } from './transport.js';
import { resolveUrl } from './url.js';
import { select, varyingNames } from './vary.js';

const MAX_REDIRECTS = 5;
/** Besides the public headers, these may go to a host that the origin redirects to. */
const HARMLESS = ['accept-encoding', 'cache-control', 'origin', 'pragma', 'range'];

/** What tells one version of a file from another, as `open` takes it. */
export interface Version {
  readonly size: number;
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
}

/** Where a redirect has led. */
export interface Link {
  readonly url: string;
  /** The origin's IP address, if the link must not lead to a more private one. */
  readonly reach?: string | undefined;
}

export interface Answer {
  /** Its body is unread. */
  readonly response: IncomingMessage;
  /** The response's headers, together with what the redirects on the way have said. */
  readonly headers: IncomingHttpHeaders;
  readonly link?: Link | undefined;
}

/** Every request goes through here, which decides where it may go and with which headers. */
export class Upstream {
  readonly transport: Transport;
  readonly #base: Base;
  readonly #limits: Limits;
  readonly #followRedirect: RangeProxyOptions['followRedirect'];
  readonly #ownHeaders: Record<string, string>;

  constructor(base: Base, limits: Limits, options: RangeProxyOptions) {
    const { agent, headers = {} } = options;
    this.transport = new Transport(limits, agent ? { [base.protocol]: agent } : {});
    this.#base = base;
    this.#limits = limits;
    this.#followRedirect = options.followRedirect;
    this.#ownHeaders = base.loginHeaders;
    for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
      http.validateHeaderName(name);
      http.validateHeaderValue(name, value);
      this.#ownHeaders[name.toLowerCase()] = value;
    }
  }

  /** `headers` as the origin gets them. Some origins refuse a request that names no agent. */
  withOwnHeaders(headers: Fields): Fields {
    return { 'user-agent': 'readseeker', ...headers, ...this.#ownHeaders };
  }

  /** One request. Only a URL under the base gets the proxy's login. */
  async send({ url, reach }: Link, request: Request): Promise<Answer> {
    const all = this.withOwnHeaders(request.headers);
    const headers = this.#base.contains(url)
      ? all
      : pick(all, (name) => isPublicHeader(name) || HARMLESS.includes(name));
    const lookup = reach === undefined ? undefined : lookupWithinReach(reach);
    const response = await this.transport.send(url, { ...request, headers, lookup });
    return { response, headers: response.headers };
  }

  /** As `send`, through the redirects that the proxy follows. */
  async follow(from: Link, request: Request, redirectsLeft = MAX_REDIRECTS): Promise<Answer> {
    const answer = await this.send(from, request);
    const link = redirectsLeft > 0 && this.#linkToFollow(from, answer.response);
    if (!link) return answer;
    this.transport.discard(answer.response);
    const last = await this.follow(link, request, redirectsLeft - 1).catch((cause: unknown) => {
      throw new UnreachableLinkError(cause);
    });
    const headers = throughRedirect(answer.headers, last.headers, this.#limits.maxAge);
    return { response: last.response, headers, link: last.link ?? link };
  }

  /**
   * Calls `ask` with `sent`, and again with more for as long as Vary names a header that the client
   * has and the origin was not shown. So a header that the origin did not ask for never reaches it.
   */
  async negotiate(
    client: IncomingHttpHeaders,
    sent: Fields,
    ask: (sent: Fields) => Promise<Answer>,
  ): Promise<Answer & { sent: Fields }> {
    const answer = await ask(sent);
    const wanted = { ...select(client, varyingNames(answer.headers)), ...sent };
    if (Object.keys(wanted).length === Object.keys(sent).length) return { ...answer, sent };
    this.transport.discard(answer.response);
    return this.negotiate(client, wanted, ask);
  }

  /** One version of a file. Opening sends nothing, and reads resume and retry as any do. */
  open(
    url: string,
    version: Version,
    get: (request: Request) => Promise<IncomingMessage>,
  ): Promise<Source> {
    const { retries, idleTimeout, maxConnections: maxRequests } = this.#limits;
    const fetch: Fetch = async (_url, { method, headers: { range = '' }, signal }) => {
      const headers = { range, 'accept-encoding': 'identity' };
      const response = await get({ method, headers, signal });
      const { statusCode: status = 0 } = response;
      if (status >= 300 && !isTemporaryFailure(status)) {
        this.transport.discard(response);
        throw new ContentHasChangedError('The file has moved, gone or become private.');
      }
      const header = (name: string): string | null =>
        response.headers[name.toLowerCase()]?.toString() ?? null;
      return { status, headers: { get: header }, body: response };
    };
    return open(url, { ...version, fetch, retries, idleTimeout, maxRequests });
  }

  /** The headers of the response to `url`, as a client is to see them. */
  headersForClient(url: string, response: IncomingMessage): IncomingHttpHeaders {
    const headers = endToEndFields(response.headers);
    if (headers.location) headers.location = this.#base.relocate(headers.location, url);
    // A session that the proxy's own login began would take a client beyond the base path.
    const mayHaveLogin = !Object.keys(this.#ownHeaders).every(isPublicHeader);
    if (mayHaveLogin) delete headers['set-cookie'];
    return headers;
  }

  #linkToFollow(from: Link, response: IncomingMessage): Link | undefined {
    const {
      statusCode: status = 0,
      headers: { location },
      socket,
    } = response;
    const url = isRedirect(status) && location && resolveUrl(location, from.url);
    if (!url || !/^https?:/.test(url)) return undefined;
    const to = new URL(url);
    if (this.#followRedirect) return this.#followRedirect(to) ? { url } : undefined;

    if (!leadsToSignedLink(status, new URL(from.url), to)) return undefined;
    const reach = from.reach ?? socket.remoteAddress ?? '';
    if (to.origin === this.#base.origin) return this.#base.contains(url) ? { url } : undefined;
    // A socket does not look an IP address up.
    const address = to.hostname.replace(/^\[|\]$/g, '');
    return isIP(address) && !mayReach(reach, address) ? undefined : { url, reach };
  }
}

/** The origin has answered, but the host that it redirects to has not. A client may fare better. */
export class UnreachableLinkError extends NetworkError {
  constructor(cause: unknown) {
    super('The host that the origin redirects to cannot be reached.', { cause });
  }
}

export function isTemporaryFailure(status: number): boolean {
  return status >= 500 || status === 408 || status === 429;
}
