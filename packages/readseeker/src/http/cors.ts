import type { Exchange } from './exchange.js';
import type { RemoteFile } from './remote-file.js';
import { contentLength, contentRangeError, isTransientStatus, validators } from './response.js';
import { checkVersion } from './version.js';

/** Learns the size from Content-Length, the one size that CORS always shows, or frees `waiting`. */
export async function learnHiddenSize(
  file: RemoteFile,
  waiting: Exchange,
  signal: AbortSignal,
): Promise<void> {
  const lengthOf = ({ response, abort }: Exchange): number | undefined => {
    checkVersion(file, validators(response));
    abort();
    return contentLength(response);
  };
  try {
    // With a Range, the browser does not accept gzip, whose length would be the wrong one.
    const size = await file.send('0-', signal, lengthOf, 'HEAD');
    // A server that caps ranges understates the size, so see that one byte is all that is left.
    const left = size && (await file.send(`${size - 1}-${size}`, signal, lengthOf));
    if (left !== 1) throw contentRangeError();
    checkVersion(file, { size });
  } catch (error) {
    waiting.abort();
    throw isTransientStatus(error) ? error : contentRangeError();
  }
}
