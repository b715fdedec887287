/** Deflate expands at most 1,032 times, and browsers inflate all of a write at once. */
const WRITE_BYTES = 16 * 1024;

/**
 * Inflates `input` no faster than the result is read. An error of the input comes through as it is;
 * `damaged` words the inflater's. The caller frees the input's request.
 */
export async function* inflate(
  input: AsyncIterable<Uint8Array>,
  format: 'gzip' | 'deflate-raw',
  damaged: (cause: Error) => Error,
): AsyncIterable<Uint8Array> {
  const { readable, writable } = new DecompressionStream(format);
  const reader = readable.getReader();
  const writer = writable.getWriter();
  let inputFailure: { error: unknown } | undefined;

  // Not `pipeTo`: Node's writable side asks for 16,384 chunks before it pushes back.
  const write = async (chunk: Uint8Array): Promise<void> => {
    for (let offset = 0; offset < chunk.length; offset += WRITE_BYTES) {
      await writer.write(chunk.subarray(offset, offset + WRITE_BYTES) as Uint8Array<ArrayBuffer>);
    }
  };
  const feed = async (): Promise<void> => {
    for await (const chunk of input) {
      // The reader hears why the inflater stopped.
      if (await write(chunk).catch(() => true)) return;
    }
    await writer.close().catch(() => {});
  };
  const stop = (): Promise<void> => reader.cancel().catch(() => {});
  feed().catch((error: unknown) => {
    inputFailure = { error };
    return stop();
  });

  try {
    for (;;) {
      const next = await reader.read().catch((cause: Error) => {
        throw inputFailure ? inputFailure.error : damaged(cause);
      });
      if (inputFailure) throw inputFailure.error;
      if (next.done) return;
      yield next.value;
    }
  } finally {
    void stop();
  }
}
