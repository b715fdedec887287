import type { NetworkError } from '../errors.js';
import type { Body } from '../http/exchange.js';
import type { FetchInit, FetchResponse } from '../http/options.js';
import type { RemoteFile } from '../http/remote-file.js';
import type { Settings } from '../http/settings.js';
import type { Transfer } from '../http/transfer.js';
import type { ByteRange, RangesResponse } from '../source.js';

/**
 * What differs between a browser and a server runtime; `#platform` in package.json chooses.
 * The optional parts are those that a browser does itself, or could do only after a CORS preflight.
 */
export interface Platform {
  /** The Range that asks for the whole file. Empty for none. */
  readonly wholeFile: string;
  send(url: URL, init: Omit<FetchInit, 'redirect'>, settings: Settings): Promise<FetchResponse>;
  readonly openBody: (response: FetchResponse, onBytes: (count: number) => void) => Body;
  /** Transports put whole URLs in their errors, so the cause is a copy with the secrets taken out. */
  networkError(url: string, failure: unknown): NetworkError;
  /** Whether the failure is one that does not heal in seconds. A browser tells no reason. */
  isPermanent?(error: NetworkError): boolean;
  /** Where a redirect leads, for a request that has made `hops` so far. */
  nextHop?(response: FetchResponse, from: URL, hops: number): URL | undefined;
  /** Asks for the `tail` option's bytes, if any. Gives `undefined` if the server refuses. */
  requestTail?(file: RemoteFile, signal: AbortSignal): Promise<Transfer | undefined>;
  /** As `Source.requestRanges`. */
  requestRanges?(
    file: RemoteFile,
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    signal: AbortSignal,
  ): Promise<boolean>;
}
