import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ByteRange } from '@core/readseeker';

/** How one response departs from a correct one. Fields combine, and `{}` is a correct response. */
export interface Fault {
  /** Ms to wait before anything else. `Infinity` never answers. */
  delay?: number;
  /** Drops the connection instead of answering. */
  reset?: boolean;
  /** Answers with this status and no file. */
  status?: number;
  /** The text of the page that comes with `status`. */
  page?: string;
  /** Answers 302 to this URL. */
  redirect?: string;
  /** Sets headers over the right ones; `null` removes one. Names are in lower case. */
  headers?: Record<string, string | null>;
  /** Answers 200 with the whole file. */
  ignoreRange?: boolean;
  /** Serves other ranges than were asked for, honestly labelled: shifted, merged or reordered. */
  ranges?: (asked: ByteRange[]) => ByteRange[];
  /** Writes the Content-Range of a single part in its own way. `null` leaves it out. */
  label?: (served: ByteRange, size: number) => string | null;
  /** Sends a single part under this status, in place of 206. */
  partStatus?: number;
  /** Serves at most this many bytes of each range. */
  cap?: number;
  /** Leaves out Content-Length. */
  chunked?: boolean;
  /** Stops after this many body bytes. `'end'` is a well-formed chunked body that is too short. */
  cut?: { after: number; by: 'reset' | 'end' | 'stall' };
  /** Sends the body `bytes` at a time, `ms` apart. */
  trickle?: { bytes: number; ms: number };
  /** Writes this text to the socket in place of a response, and closes it. */
  raw?: string;
  /** Writes the whole response itself. */
  respond?: (request: IncomingMessage, response: ServerResponse) => void;
}
