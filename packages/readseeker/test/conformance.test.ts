import { fromBytes, fromResponse, open, ReadSeeker, section } from '@core/readseeker';
import { describeSource, useServer } from '@core/testing';
import nodeFetch from 'node-fetch';

describe('the sources of the core', () => {
  let server;
  useServer((started) => (server = started));

  describeSource('fromBytes', fromBytes);
  describeSource('fromBytes of a Buffer', (bytes) => fromBytes(Buffer.from(bytes)));
  describeSource('ReadSeeker', (bytes) => new ReadSeeker(fromBytes(bytes)));
  describeSource('section', (bytes) => {
    const padded = Buffer.concat([Buffer.alloc(1001), bytes, Buffer.alloc(77)]);
    return section(fromBytes(padded), 1001, 1001 + bytes.length);
  });

  describeSource('open', (bytes) => open(server.put('/f', bytes)));
  describeSource('open with size', (bytes) =>
    open(server.put('/f', bytes), { size: bytes.length }),
  );
  describeSource('open with tail', (bytes) => open(server.put('/f', bytes), { tail: 100_000 }));
  describeSource('open on the platform fetch', (bytes) => open(server.put('/f', bytes), { fetch }));
  describeSource('singleRequest on a server without ranges', (bytes) => {
    server.faults = { ignoreRange: true };
    return open(server.put('/f', bytes), { singleRequest: true });
  });
  describeSource('fromResponse', async (bytes) =>
    fromResponse(await nodeFetch(server.put('/f', bytes))),
  );
});
