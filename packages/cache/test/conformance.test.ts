import { cached } from '@core/cache';
import { fromBytes, open } from '@core/readseeker';
import { describeSource, useServer } from '@core/testing';

describe('cached', () => {
  let server;
  useServer((started) => (server = started));

  describeSource('over memory', (bytes) => cached(fromBytes(bytes)));
  describeSource('over HTTP', async (bytes) => cached(await open(server.put('/f', bytes))));
  for (const maxBytes of [0, 300_000]) {
    describeSource(`of ${maxBytes} bytes`, async (bytes) =>
      cached(await open(server.put('/f', bytes)), { maxBytes }),
    );
  }
  describeSource('over a single request', async (bytes) => {
    server.faults = { ignoreRange: true };
    return cached(await open(server.put('/f', bytes), { singleRequest: true }));
  });
});
