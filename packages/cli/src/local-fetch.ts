import { fromFile } from '@core/node-stream';
import type { Fetch } from '@core/readseeker';
import { contentResponse } from '@core/serve';
import { openLocal } from './target.js';

/** Answers every request from the file that is at `path` then, so that `follow` can read it. */
export async function localFetch(path: string): Promise<Fetch> {
  // A file that is missing from the start is an error, and later it is a rotation in progress.
  await (await openLocal(path)).close();
  return async (url, { method, headers, signal }) => {
    const file = await fromFile(path).catch(() => undefined);
    if (!file) return new Response(null, { status: 404 });
    return contentResponse(new Request(url, { method, headers, signal }), file, {
      closeSource: true,
    });
  };
}
