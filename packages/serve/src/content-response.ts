import { type Source } from '@core/readseeker';
import { onAbort } from '@core/readseeker/internal';
import type { Body } from './body.js';
import { reportError, type ServeOptions } from './options.js';
import { prepareReply, releaseSource } from './reply.js';

/**
 * Answers a fetch-style request from `source`, which must stay open until the body is read or
 * cancelled. A source that fails later errors the body. `request.signal` acts as `signal` does.
 */
export async function contentResponse(
  request: Request,
  source: Source,
  options: ServeOptions = {},
): Promise<Response> {
  const reading = new AbortController();
  const { signal } = reading;
  const stops = [request.signal, options.signal].map((parent) =>
    onAbort(parent, (reason) => reading.abort(reason)),
  );
  let body: Body | undefined;
  let finishing: Promise<void> | undefined;
  const finish = (): Promise<void> => {
    for (const stop of stops) stop();
    reading.abort();
    body?.release();
    return (finishing ??= releaseSource(source, options));
  };

  try {
    const header = (name: string): string | undefined => request.headers.get(name) ?? undefined;
    const reply = await prepareReply({ method: request.method, header }, source, options, signal);
    body = reply.body;
    const stream = body ? toStream(body, signal, finish, options) : null;
    return new Response(stream, { status: reply.status, headers: reply.headers });
  } finally {
    if (!body) await finish();
  }
}

function toStream(
  body: Body,
  signal: AbortSignal,
  finish: () => Promise<void>,
  options: ServeOptions,
): ReadableStream<Uint8Array> {
  let stopWatching = (): void => {};
  const stop = (): Promise<void> => {
    stopWatching();
    return finish();
  };

  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        stopWatching = onAbort(signal, (reason) => {
          controller.error(reason);
          // It rejects only with what `onError` threw, and nobody is left to take that.
          stop().catch(() => {});
        });
      },
      async pull(controller) {
        try {
          const chunk = await body.next();
          if (chunk) return controller.enqueue(chunk);
        } catch (error) {
          if (signal.aborted) return;
          await stop();
          reportError(options, error);
          throw error;
        }
        await stop();
        controller.close();
      },
      cancel: stop,
    },
    // Nothing is read ahead of the server's own back-pressure.
    { highWaterMark: 0 },
  );
}
