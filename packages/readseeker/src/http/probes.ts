import { HttpStatusError, ProtocolError } from '../errors.js';
import type { Client, Request } from './client.js';
import { judge } from './judge/judge.js';
import { type FileState, type OffsetRequest, rangeHeader } from './judge/verdict.js';

/** Finds the size from Content-Length, the one size that CORS always shows. */
export async function findHiddenSize(
  client: Client,
  file: FileState,
  signal: AbortSignal,
): Promise<number> {
  /** How many bytes the server would send, or 0 if it does not say. */
  const lengthOf = async (method: Request['method'], request: OffsetRequest): Promise<number> => {
    const { verdict, body } = await client.send({
      method,
      range: rangeHeader(request),
      signal,
      judge: (response) => judge(request, response, file),
    });
    body.abort();
    if (verdict.kind === 'wait') throw verdict.error;
    return verdict.kind === 'bytes' ? verdict.placement.end - verdict.placement.start : 0;
  };

  try {
    // With a Range, the browser does not accept gzip, whose length would be the wrong one.
    const size = await lengthOf('HEAD', {
      form: 'open-ended',
      start: 0,
      end: Infinity,
      mayReadWhole: true,
    });
    // A server that caps ranges understates the size, so see that one byte is all that is left.
    const lastByte = {
      form: 'closed',
      start: size - 1,
      end: size + 1,
      mayReadWhole: false,
    } as const;
    if (size > 0 && size < Infinity && (await lengthOf('GET', lastByte)) === 1) return size;
  } catch (error) {
    // A HEAD that CORS forbids looks like a network failure, and must not be retried as one.
    if (error instanceof HttpStatusError) throw error;
  }
  throw new ProtocolError(
    "CORS hides the file's size. Add Content-Range to the server's " +
      'Access-Control-Expose-Headers, or pass the `size` option.',
  );
}
