import type { Send } from './client.js';
import type { Settings } from './settings.js';
import type { Transfer } from './transfer.js';
import type { Version } from './version.js';

/** What a reader and its clones know of one file. The rest of this folder is functions over it. */
export interface RemoteFile extends Version {
  readonly settings: Settings;
  readonly send: Send;
  /** Judged by answers, because Accept-Ranges is often missing. `undefined` before the first. */
  seekable: boolean | undefined;
  /** A body that no read is using, kept for the read that goes on where it stands. */
  parked?: Transfer | undefined;
  contentEncoding: string | undefined;
  requests: number;
  bytesReceived: number;
}
