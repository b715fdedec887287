// How openS3 behaves under load. scripts/interop tries it on an emulator that checks signatures.
import http from 'node:http';
import { S3Client } from '@aws-sdk/client-s3';
import { openS3 } from '@core/adapters/s3';
import { NetworkError } from '@core/readseeker';
import { assertBytes, bytesAt, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';

const errorPage = (status, code) => ({ status, page: `<Error><Code>${code}</Code></Error>` });

describe('openS3', () => {
  let server;
  let client;
  useServer((started) => (server = started), { size: 2 ** 30 });
  afterEach(() => client.destroy());

  function connect(agentOptions = {}) {
    client = new S3Client({
      endpoint: server.url(''),
      region: 'eu-west-1',
      credentials: { accessKeyId: 'id', secretAccessKey: 'secret' },
      forcePathStyle: true,
      requestHandler: { httpAgent: new http.Agent({ keepAlive: true, ...agentOptions }) },
    });
    return (options = {}) =>
      openS3(client, { Bucket: 'b', Key: 'a key' }, { retryDelay: 0, ...options });
  }

  for (const [status, code] of [
    [503, 'SlowDown'],
    [400, 'RequestLimitExceeded'],
  ]) {
    it(`slows down for ${status} ${code} above two requests at once`, async () => {
      await using file = await connect()({ retries: 1 });
      server.faults = () => (server.serving >= 2 ? errorPage(status, code) : { delay: 20 });
      const offsets = Array.from({ length: 30 }, (_, index) => (index + 1) * 100_000);
      const parts = await Promise.all(offsets.map((offset) => bytesAt(file, offset, 10)));
      expect(parts).to.eql(offsets.map((offset) => content(offset, offset + 10)));
    });
  }

  it('retries the codes that the SDK would, and no others', async () => {
    const openObject = connect();
    server.inject(errorPage(400, 'RequestTimeout'), errorPage(400, 'PriorRequestNotComplete'));
    await (await openObject()).close();
    expect(server.log).to.have.length(3);
    server.faults = errorPage(400, 'InvalidArgument');
    expect(await rejection(openObject())).to.include({ serverCode: 'InvalidArgument' });
    expect(server.log).to.have.length(4);
  });

  it('retries a failed look-up of the host, as the SDK would', async () => {
    const failure = Object.assign(new Error('getaddrinfo'), { code: 'ENOTFOUND' });
    const openObject = connect();
    let failures = 1;
    client.middlewareStack.add(
      (next) => (args) => (failures-- > 0 ? Promise.reject(failure) : next(args)),
      { step: 'deserialize' },
    );
    await using file = await openObject();
    expect(file.requests).to.equal(2);
  });

  it('reads from more open objects than the client has sockets', async () => {
    const openObject = connect({ maxSockets: 3 });
    const files: unknown[] = [];
    const buffer = new Uint8Array(700_000);
    for (let count = 0; count < 5; count++) {
      files.push(await openObject({ idleTimeout: 3000 }));
      await files[count].readFull(buffer);
    }
    for (const file of files) {
      await file.readFull(buffer);
      assertBytes(buffer, content(700_000, 1_400_000));
      await file.close();
    }
  });

  it('names maxSockets when a paused reader cannot give its socket up', async () => {
    const openObject = connect({ maxSockets: 1 });
    await using _holder = await openObject({ singleRequest: true });
    const error = await rejection(openObject({ idleTimeout: 200, retries: 0 }));
    expect(error).to.be.instanceOf(NetworkError).with.property('message').include('maxSockets');
  });
});
