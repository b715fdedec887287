import { createInflater } from '#zlib';
import type { Format } from './inflater.js';

/**
 * Inflates `input` no faster than the result is read. An error of the input comes through as it is;
 * `damaged` words the inflater's. The caller frees the input's request.
 */
export async function* inflate(
  input: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  format: Format,
  damaged: (cause: Error) => Error,
): AsyncIterable<Uint8Array> {
  const inflater = createInflater(format);
  let inputFailure: { error: unknown } | undefined;

  const feed = async (): Promise<void> => {
    for await (const chunk of input) {
      // Why a write failed is for the output to say.
      if (await inflater.write(chunk).catch(() => true)) return;
    }
    inflater.end();
  };
  feed().catch((error: unknown) => {
    inputFailure = { error };
    inflater.destroy();
  });

  try {
    yield* inflater.output;
  } catch (cause) {
    if (!inputFailure) throw damaged(cause as Error);
  } finally {
    inflater.destroy();
  }
  if (inputFailure) throw inputFailure.error;
}
