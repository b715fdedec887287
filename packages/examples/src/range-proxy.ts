// A caching range proxy in front of one remote file. Upstream is asked only for what is not cached.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cached } from '@core/cache';
import { ClosedError, ContentHasChangedError, open, type Source } from '@core/readseeker';
import { serveContent } from '@core/serve';
import { requireArguments } from './arguments.js';

// Cached bytes are served without a word to upstream for `seconds` after the last check.
const [url, port = '0', seconds = '60'] = requireArguments('URL', '[PORT]', '[SECONDS]');
if (!(Number(seconds) >= 0)) throw new TypeError(`SECONDS must be 0 or more, got ${seconds}.`);

// Clients do their own reading ahead.
const withCache = (reader: Source): Source => cached(reader, { maxReadAhead: 0 });
const versionOf = ({ etag, lastModified, size }: Source): string =>
  `${etag} ${lastModified} ${size}`;

let file = withCache(await open(url));
let checkedAt = Date.now();
let checking: Promise<void> | undefined;

/** A cache holds one version, so a replaced file gets a new cache. */
async function checkVersion(): Promise<void> {
  const reader = await open(url);
  checkedAt = Date.now();
  if (versionOf(reader) === versionOf(file)) return reader.close();
  const stale = file;
  file = withCache(reader);
  await stale.close();
}

/** Throwing takes the place of the 502, which leaves room for a second try. */
function onError(error: unknown): never {
  if (error instanceof ContentHasChangedError) checkedAt = -Infinity;
  throw error;
}

async function answer(req: IncomingMessage, res: ServerResponse): Promise<void> {
  if (Date.now() - checkedAt >= Number(seconds) * 1000) {
    await (checking ??= checkVersion().finally(() => (checking = undefined)));
  }
  await serveContent(req, res, file, { onError });
}

const server = createServer((req, res) => {
  if (req.method !== 'GET' && req.method !== 'HEAD') {
    return void res.writeHead(405, { Allow: 'GET, HEAD' }).end();
  }
  answer(req, res)
    .catch((error: unknown) => {
      // A response that has begun with the old version was cut off, and cannot be mended.
      const wasReplaced = error instanceof ContentHasChangedError || error instanceof ClosedError;
      if (wasReplaced && !res.headersSent) return answer(req, res);
      throw error;
    })
    .catch((error: unknown) => {
      console.error(String(error));
      if (!res.headersSent) res.writeHead(502).end();
    });
});
await once(server.listen(Number(port), '127.0.0.1'), 'listening');
console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
