import { platform } from '#platform';
import { ContentHasChangedError, RangeRequestsNotSupportedError } from '../errors.js';
import { FIRST_WINDOW } from '../sizes.js';
import { learnHiddenSize } from './cors.js';
import type { Exchange } from './exchange.js';
import type { RemoteFile } from './remote-file.js';
import { hidesRange, isRefusal, protocolError } from './response.js';
import { acceptTransfer, type Transfer } from './transfer.js';

/**
 * Finds a form of Range that this server answers, and gives a body that reaches `start`,
 * or `undefined` if the file ends before that.
 */
export async function request(
  file: RemoteFile,
  start: number,
  end: number,
  signal: AbortSignal,
): Promise<Transfer | undefined> {
  const { size, seekable } = file;
  const { singleRequest } = file.settings;
  const limit = size ?? Infinity;
  if (start >= limit) return undefined;
  // Opening used up the first window of a whole-file body, so a second pass may skip that much.
  const mayTakeWhole = singleRequest || start <= (seekable === false ? FIRST_WINDOW : 0);

  const accept = (exchange: Exchange): Transfer => {
    const transfer = acceptTransfer(file, exchange, start);
    const { position, isWhole } = transfer;
    if (isWhole) {
      file.seekable ??= false;
      if (mayTakeWhole) return transfer;
      throw new RangeRequestsNotSupportedError(
        `Expected bytes from ${start}, got the whole file. Use \`singleRequest\`.`,
      );
    }
    // Where CORS hides the place, a body longer than was asked for could begin anywhere.
    const isTooLong = hidesRange(exchange.response) && transfer.end > stop;
    if (position > start || position < start - FIRST_WINDOW || transfer.end <= start || isTooLong) {
      throw protocolError(`bytes from ${start}`, `${position}-${transfer.end - 1}`);
    }
    return transfer;
  };

  // Azure ignores open-ended ranges, so close the range whenever there is an end to close it at.
  const stop = singleRequest ? limit : Math.min(end, limit);
  const openEnded = `${start}-`;
  const closed = stop < Infinity ? openEnded + (stop - 1) : openEnded;
  // Each form is plainer than the last. The plainest is no Range at all.
  const forms = new Set([singleRequest && !start ? platform.wholeFile : closed]);
  if (!size) forms.add(openEnded);
  if (mayTakeWhole && !seekable) forms.add('');

  let refusal: unknown;
  for (const form of forms) {
    try {
      const transfer = await file.send(form, signal, accept);
      if (!file.size && hidesRange(transfer.response))
        await learnHiddenSize(file, transfer, signal);
      return transfer;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusal = error;
      if (error.status !== 416) continue;
      if (size) {
        throw new ContentHasChangedError(
          `Expected the size ${size}, got status 416: the file has changed. Open it again.`,
        );
      }
      // A 416 may state the size, and a range inside it is not refused for being too long.
      if (file.size !== size) return request(file, start, end, signal);
      if (start && form === openEnded) return undefined;
    }
  }
  throw refusal;
}
