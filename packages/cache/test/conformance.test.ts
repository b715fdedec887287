import { cached } from '@core/cache';
import { fromBytes, open } from '@core/readseeker';
import { describeOpenSource, useServer } from '@core/testing';

describe('cached', () => {
  let server;
  useServer((started) => (server = started));

  describeOpenSource('over memory', (bytes) => cached(fromBytes(bytes)));
  describeOpenSource('over HTTP', async (bytes) => cached(await open(server.put('/f', bytes))));
  for (const maxBytes of [0, 300_000]) {
    describeOpenSource(`of ${maxBytes} bytes`, async (bytes) =>
      cached(await open(server.put('/f', bytes)), { maxBytes }),
    );
  }
  describeOpenSource('over a single request', async (bytes) => {
    server.faults = { ignoreRange: true };
    return cached(await open(server.put('/f', bytes), { singleRequest: true }));
  });
});
