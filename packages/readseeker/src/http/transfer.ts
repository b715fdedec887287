import { platform } from '#platform';
import { parseContentRange } from '../content-range.js';
import type { Exchange } from './exchange.js';
import type { RemoteFile } from './remote-file.js';
import { header, place, protocolError, statusError, validators } from './response.js';
import { checkVersion } from './version.js';

/** A response body at its place in the file. Every byte is counted against what was promised. */
export interface Transfer extends Exchange {
  /** Whether the body is meant to outlast one read, as a whole file's is. */
  isWhole: boolean | undefined;
  /** The offset of the next unread byte. */
  position: number;
  /** `Infinity` until a body of unstated length has ended. */
  end: number;
  /** The next bytes between `from` and `to`, discarding any before. `undefined` if none are left. */
  read: (from: number, to: number) => Promise<Uint8Array | undefined>;
}

/** Holds a response against the file's version, before any of its bytes can be read. */
export function acceptTransfer(
  file: RemoteFile,
  exchange: Exchange,
  askedStart?: number,
): Transfer {
  const { response, url } = exchange;
  if (response.status === 416) {
    checkVersion(file, { size: parseContentRange(header(response, 'content-range'))?.size });
    throw statusError(response, url);
  }
  const { start, end = file.size ?? Infinity, size, isWhole } = place(response, askedStart);
  checkVersion(file, {
    ...validators(response),
    size,
    contentType: header(response, 'content-type'),
  });
  if (!isWhole) file.seekable = !file.settings.singleRequest;

  let leftover: Uint8Array | undefined;

  const next = async (): Promise<Uint8Array | undefined> => {
    const chunk = await exchange.next();
    const { position } = transfer;
    if (chunk ? position + chunk.length > end : end < Infinity) {
      const error = chunk
        ? protocolError(`the end at ${end}`, 'more')
        : platform.networkError(url, `the end at ${position}`);
      exchange.abort(error);
      throw error;
    }
    if (!chunk) checkVersion(file, { size: (transfer.end = position) });
    return chunk;
  };

  const read = async (from: number, to: number): Promise<Uint8Array | undefined> => {
    while (transfer.position < transfer.end && (leftover ??= await next())) {
      const { position } = transfer;
      const chunk = leftover.subarray(0, to - position);
      leftover = chunk.length < leftover.length ? leftover.subarray(chunk.length) : undefined;
      transfer.position += chunk.length;
      if (transfer.position > from) return chunk.subarray(from - position);
    }
    return undefined;
  };

  const transfer = { ...exchange, isWhole, position: start, end, read };
  return transfer;
}
