// What the test page imports, bundled as an application would bundle it.
export { openArchive, openTar, openZip } from '@core/archive';
export { cached } from '@core/cache';
export { indexedDbStore } from '@core/cache/indexeddb';
export { follow } from '@core/download';
export { parallel, readRanges } from '@core/parallel';
export * from '@core/readseeker';
export { contentResponse } from '@core/serve';
export * from '@core/web-stream';

/** Joins the chunks of a range. */
export async function collect(
  chunks: AsyncIterable<Uint8Array> | Uint8Array[],
): Promise<Uint8Array> {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for await (const chunk of chunks) parts.push(new Uint8Array(chunk));
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** What a promise rejects with, in a form that can leave the page. */
export function failure(promise: Promise<unknown>): Promise<{ name: string; message: string }> {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection.')),
    ({ name, message }: Error) => ({ name, message }),
  );
}
