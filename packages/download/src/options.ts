import type { ReadSeekerEvent } from '@core/readseeker';
import type { RequestOptions, WaitingEvent } from './outage.js';

/** A function is called after the first response, with the safe name that Content-Disposition gives. */
export type DownloadPath = string | ((suggestedName: string | undefined) => string);

export interface DownloadOptions extends RequestOptions {
  /** The most requests at once. Default 8. */
  concurrency?: number | undefined;
  /** Replace a regular file that is already at the path. Its mode is kept, and its owner if possible. */
  overwrite?: boolean | undefined;
  /** `false` neither uses nor keeps a partial file. Default `true`. */
  resume?: boolean | undefined;
  /** The file's SHA-256, in hex. A file that has another is deleted. */
  sha256?: string | undefined;
  /** Give the file the server's Last-Modified as its modification time. Default `true`. */
  serverDate?: boolean | undefined;
  /** Ms to wait out an outage once the download has begun. Default 300,000, or 0 with `retries: 0`. */
  outageTimeout?: number | undefined;
  /** Aborting records the progress, and then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** `bytes` counts all that the partial file holds, resumed bytes included. */
  onProgress?: ((progress: { bytes: number; size: number | undefined }) => void) | undefined;
  /** What it throws or rejects with is ignored, as for `onProgress`. */
  onEvent?: ((event: DownloadEvent) => void) | undefined;
}

export interface DownloadResult {
  readonly path: string;
  readonly size: number;
  /** How many of the bytes an earlier run had fetched. */
  readonly resumedBytes: number;
}

/** Why the bytes of a partial file could not be used. */
export type RestartReason =
  /** The identity differs, or so do the last 4 KiB before the first hole, which are fetched again. */
  | 'changed'
  /** The server states no size, or neither a strong ETag nor a date. */
  | 'no-validator'
  /** The partial file does not match the checksums in its record. */
  | 'damaged'
  /** The server does not answer range requests. */
  | 'no-ranges';

export type DownloadEvent =
  | ReadSeekerEvent
  | WaitingEvent
  /** The bytes of a partial file are being used. */
  | { type: 'resumed'; bytes: number; size: number }
  | { type: 'restarted'; reason: RestartReason; message: string }
  /** The server keeps the file compressed, and it is saved that way. */
  | { type: 'encoded'; contentEncoding: string }
  /** The call is about to reject, and the partial file at `path` can be resumed. */
  | { type: 'kept'; path: string; bytes: number; size: number };
