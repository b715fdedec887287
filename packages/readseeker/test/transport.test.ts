import { setTimeout as sleep } from 'node:timers/promises';
import { NetworkError, open } from '@core/readseeker';
import { assertBytes, assertContent, bytesAt, content, rejection, useServer } from '@core/testing';
import { AwsClient } from 'aws4fetch';
import { expect } from 'chai';
import nodeFetch from 'node-fetch';
import { expectAt, expectError, MiB, QUICK } from './helpers.js';

const SIZE = 16 * MiB;

/** Lets the socket fill between chunks, and holds them all, so that one overwritten would show. */
async function readSlowly(chunks) {
  const held: Uint8Array[] = [];
  for await (const chunk of chunks) {
    held.push(chunk);
    await sleep(2);
  }
  return held;
}

describe('the default transport in Node', () => {
  let server;
  useServer((started) => (server = started), { size: SIZE });

  for (const chunked of [false, true]) {
    const kind = chunked ? 'chunked' : 'plain';

    it(`pauses and resumes ${kind} bodies side by side, and reuses their connections`, async () => {
      server.faults = { chunked };
      await using reader = await open(server.url(), { size: SIZE, retries: 0 });
      const readFrom = async (start) => {
        const end = start + 6 * MiB;
        await assertContent(await readSlowly(reader.range(start, end)), start, end);
      };
      await Promise.all([1, 5 * MiB].map(readFrom));
      await Promise.all([2, 9 * MiB].map(readFrom));
      expect([server.log.length, server.connections]).to.eql([4, 2]);
    });

    it(`resumes a ${kind} body that is reset while it is paused`, async () => {
      server.inject({ chunked, cut: { after: 7 * MiB, by: 'reset' } });
      await using reader = await open(server.url(), { ...QUICK, size: SIZE });
      await assertContent(await readSlowly(reader.range(0)), 0, SIZE);
      expect(server.log).to.have.length(2);
    });
  }

  it('spends one retry, not one each, on pooled connections that the server has forgotten', async () => {
    await using reader = await open(server.url(), { ...QUICK, size: SIZE, retries: 1 });
    await Promise.all(Array.from({ length: 10 }, (_, index) => bytesAt(reader, index * MiB, 10)));
    const forgotten = server.connections;
    expect(forgotten).to.equal(10);
    const reset = { respond: (request) => request.socket.resetAndDestroy() };
    server.faults = ({ connection }) => (connection <= forgotten ? reset : {});
    assertBytes(await bytesAt(reader, 5, 10), content(5, 15));
    expect(server.log).to.have.length(12);
  });

  it('says in plain words that a port does not speak TLS', async () => {
    const url = server.url().replace('http:', 'https:');
    const { message } = await rejection(open(url));
    expect(message).to.equal(`Could not read ${url}: the server does not speak TLS on that port.`);
  });

  it("leaves Accept-Encoding to the platform's fetch, so that aws4fetch's signature holds", async () => {
    const aws = new AwsClient({ accessKeyId: 'id', secretAccessKey: 'key', service: 's3' });
    await using reader = await open(server.url(), { fetch: aws.fetch.bind(aws) });
    await expectAt(reader, MiB, 10);
    for (const { headers } of server.log) {
      expect(headers['accept-encoding']).to.equal('identity');
      expect(headers.authorization).to.include('SignedHeaders=').and.not.include('accept-encoding');
    }
  });

  it("declines compression for a caller's fetch that turns out to accept it", async () => {
    server.faults = ({ headers }) =>
      headers['accept-encoding'] === 'identity'
        ? {}
        : { ignoreRange: true, headers: { 'content-encoding': 'gzip' } };
    const fetch = (url, { headers, signal }) => nodeFetch(url, { headers, signal });
    await using reader = await open(server.url(), { fetch });
    await expectAt(reader, MiB, 10);
    expect(reader.requests).to.equal(3);
  });

  it('keeps thousands of tiny chunks in order', async () => {
    const bytes = content(0, 5000);
    server.inject({
      respond(_, response) {
        for (const byte of bytes) response.write(Uint8Array.of(byte));
        response.end();
      },
    });
    await using reader = await open(server.url());
    const buffer = new Uint8Array(bytes.length);
    await reader.readFull(buffer);
    assertBytes(buffer, bytes);
  });

  it('does not call a cut body an abort', async () => {
    server.faults = { cut: { after: 5, by: 'reset' } };
    await expectError(open(server.url(), { retries: 0 }), NetworkError, /closed in mid-body/);
  });

  it('does not retry an agent that is none', async () => {
    const events: string[] = [];
    const onEvent = ({ type }) => events.push(type);
    await expectError(open(server.url(), { agent: {}, onEvent }), NetworkError, /agent/);
    expect(events).to.eql(['request']);
  });
});
