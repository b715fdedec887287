// openS3 and the recipes of docs/object-stores.md, on emulators that check signatures.
import { rmSync } from 'node:fs';
import { devNull } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import S3rver from '@20minutes/s3rver';
import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { openS3 } from '@core/adapters/s3';
import { readRanges } from '@core/parallel';
import {
  ContentHasChangedError,
  HttpStatusError,
  NetworkError,
  open,
  ProtocolError,
  readBytes,
} from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  content,
  describeOpenSource,
  rejection,
  useServer,
} from '@core/testing';
import { AwsClient } from 'aws4fetch';
import { expect } from 'chai';
import { compile, execute } from '../docs/programs.js';
import { samplesTestedBy } from '../docs/samples.js';
import { startAzurite } from '../servers/azurite.js';
import { scratchFolder } from '../servers/daemon.js';

const SIZE = 3_000_000;
const FAR = 1_000_000;
const Bucket = 'surveys';
const Key = 'données 2024/日本語 (a+b) 100%?.bin';
const CREDENTIALS = { accessKeyId: 'S3RVER', secretAccessKey: 'S3RVER' };

const errorPage = (status, code) => ({
  status,
  page: `<Error><Code>${code}</Code><Token-0>hunter2</Token-0></Error>`,
});

describe('object stores', () => {
  let directory, emulator, respond, server, client;

  const connect = (config = {}) =>
    new S3Client({
      endpoint: server.url(''),
      region: 'eu-west-1',
      credentials: { ...CREDENTIALS },
      forcePathStyle: true,
      ...config,
    });
  const openObject = (options = {}, through = client) =>
    openS3(through, { Bucket, Key }, { retryDelay: 0, ...options });

  async function put(Body, input = {}) {
    await client.send(new PutObjectCommand({ Bucket, Key, Body, ...input }));
    server.log.length = 0;
  }

  before(async () => {
    directory = scratchFolder('s3');
    emulator = new S3rver({ directory, silent: true, configureBuckets: [{ name: Bucket }] });
    await emulator.configureBuckets();
    // Its logger would otherwise swallow uncaught exceptions.
    emulator.logger.exceptions.unhandle();
    respond = emulator.callback();
  });
  after(() => rmSync(directory, { recursive: true }));

  // S3rver checks a signature if there is one. Our server stands before it, and insists on one.
  useServer((started) => {
    server = started;
    server.faults = ({ url, headers }) =>
      headers.authorization || url.includes('X-Amz-Signature=')
        ? { respond }
        : errorPage(403, 'AccessDenied');
    client = connect();
  });

  describeOpenSource('openS3', async (bytes) => {
    await put(bytes);
    return openObject();
  });

  describe('openS3', () => {
    beforeEach(() => put(content(0, SIZE), { ContentType: 'video/mp4' }));

    it('reads a private object, with one request to open and one for each place', async () => {
      await using file = await openObject();
      await assertContent(file.range(FAR, FAR + 10), FAR, FAR + 10);
      expect(server.ranges).to.eql(['bytes=0-65535', 'bytes=1000000-1000009']);
      expect(file).to.include({ size: SIZE, contentType: 'video/mp4', seekable: true });
      expect(file.etag).to.match(/^"[\da-f]{32}"$/);
      expect(Date.parse(file.lastModified)).to.be.above(0);
      expect(decodeURIComponent(file.remoteInfo.url)).to.equal(server.url(`/${Bucket}/${Key}`));
    });

    it('opens at the tail', async () => {
      await using file = await openObject({ tail: 1000 });
      await assertContent(file.range(SIZE - 1000), SIZE - 1000, SIZE);
      expect(server.ranges[0]).to.equal('bytes=-1000');
    });

    it('names the version and the payer in every request', async () => {
      const object = { Bucket, Key, VersionId: 'v1', RequestPayer: 'requester' };
      await using file = await openS3(client, object);
      await assertContent(file.range(FAR, FAR + 10), FAR, FAR + 10);
      expect(server.log).to.have.length(2);
      for (const { url, headers } of server.log) {
        expect(url).to.include('versionId=v1');
        expect(headers).to.include({ 'x-amz-request-payer': 'requester' });
      }
    });

    it('resumes a body that is cut', async () => {
      await using file = await openObject();
      const cutAtFirstWrite = (request, response) => {
        const write = response.write.bind(response);
        response.write = (chunk) => write(chunk, () => response.destroy()) && false;
        void respond(request, response);
      };
      server.inject({ respond: cutAtFirstWrite });
      await assertContent(file.range(FAR), FAR, SIZE);
      expect(server.log).to.have.length(3);
      expect(Number(/\d+/.exec(server.ranges[2]))).to.be.above(FAR);
    });

    it('gives up a request that stalls', async () => {
      server.inject({ delay: Infinity });
      const error = await rejection(openObject({ idleTimeout: 200, retries: 0 }));
      expect(error).to.be.instanceOf(NetworkError);
    });

    for (const size of [SIZE, 1000]) {
      it(`notices an object that is replaced by one of ${size} bytes`, async () => {
        await using file = await openObject();
        await put(content(0, size, 1));
        const error = await rejection(readBytes(file, FAR, FAR + 10));
        expect(error).to.be.instanceOf(ContentHasChangedError);
      });
    }

    it('sends no list of ranges', async () => {
      await using file = await openObject();
      const ranges = [1, 2].map((at) => ({ start: at * FAR, end: at * FAR + 10 }));
      const parts = await readRanges(file, ranges);
      expect(parts).to.eql(ranges.map(({ start, end }) => content(start, end)));
      expect(server.ranges.slice(1)).to.have.members([
        'bytes=1000000-1000009',
        'bytes=2000000-2000009',
      ]);
    });

    it('retries as often as `retries` says, and leaves the retries of the client alone', async () => {
      const slowDown = errorPage(503, 'SlowDown');
      server.inject(slowDown, { reset: true }, slowDown);
      const error = await rejection(openObject({ retries: 2 }));
      expect(error).to.include({ status: 503, serverCode: 'SlowDown' });
      expect(server.log).to.have.length(3);

      server.inject(slowDown);
      const { $metadata, Body } = await client.send(new GetObjectCommand({ Bucket, Key }));
      await assertContent(Body, 0, SIZE);
      expect($metadata.attempts).to.equal(2);
    });

    it("reports S3's code after one request, and nothing else of the error page", async () => {
      const forged = connect({ credentials: { ...CREDENTIALS, secretAccessKey: 'wrong' } });
      server.inject(errorPage(400, 'ExpiredToken'));
      const errors = [
        await rejection(openObject()),
        await rejection(openS3(client, { Bucket, Key: 'missing' })),
        await rejection(openObject({}, forged)),
      ];
      for (const error of errors) expect(error).to.be.instanceOf(HttpStatusError);
      expect(errors.map(({ status, serverCode }) => `${status} ${serverCode}`)).to.eql([
        '400 ExpiredToken',
        '404 NoSuchKey',
        '403 SignatureDoesNotMatch',
      ]);
      expect(errors[1].message).to.equal('S3 answered 404 (NoSuchKey) for "s3://surveys/missing".');
      expect(inspect(errors, { depth: null, showHidden: true })).to.not.match(/hunter2|AWS4/);
      expect(server.log).to.have.length(3);
    });

    it("retries a proxy's error page, which is not XML", async () => {
      server.inject({ status: 502, page: '<html><hr>Bad Gateway' });
      await using file = await openObject();
      expect(file).to.include({ size: SIZE, requests: 2 });
    });

    it('names the region of a bucket that is elsewhere, or follows the client there', async () => {
      const headers = { 'x-amz-bucket-region': 'us-east-2' };
      const moved = { ...errorPage(301, 'PermanentRedirect'), headers };
      server.inject(moved, moved);
      expect((await rejection(openObject())).message).to.include('`region` to "us-east-2"');
      await using file = await openObject({}, connect({ followRegionRedirects: true }));
      expect(file.size).to.equal(SIZE);
    });

    it('reads although the clock is an hour wrong', async () => {
      await using file = await openObject(
        { retries: 0 },
        connect({ systemClockOffset: 3_600_000 }),
      );
      expect(file.size).to.equal(SIZE);
      expect(server.log).to.have.length(2);
    });

    it("passes on the SDK's own error at once", async () => {
      const failure = new Error('No credentials.');
      const unsigned = connect({ credentials: () => Promise.reject(failure) });
      expect(await rejection(openObject({}, unsigned))).to.equal(failure);
    });

    it('reads a part that comes with the checksum of the whole object', async () => {
      server.faults = { headers: { 'x-amz-checksum-crc32': 'AAAAAA==' } };
      await using file = await openObject({ retries: 0 });
      await assertContent(file.range(100_000, 100_010), 100_000, 100_010);
    });

    it('reads the stored bytes of a compressed object with keepEncoding', async () => {
      const stored = gzipSync(content(0, 200_000));
      await put(stored, { ContentEncoding: 'gzip' });
      expect(await rejection(openObject())).to.be.instanceOf(ProtocolError);
      await using file = await openObject({ keepEncoding: true });
      assertBytes(await readBytes(file, 100_000), stored.subarray(100_000));
    });

    it('shows no credentials when the reader is logged', async () => {
      await using file = await openObject();
      const shown = JSON.stringify(file) + inspect(file, { depth: null, showHidden: true });
      expect(shown).to.include(`${SIZE}`).and.not.include(CREDENTIALS.secretAccessKey);
    });

    it('refuses an object that has no name', async () => {
      const error = await rejection(openS3(client, { Bucket, key: 'a' }));
      expect(error).to.be.instanceOf(TypeError).with.property('message').include('`Key`');
    });
  });

  it('renews a presigned URL when it has expired', async () => {
    await put(content(0, SIZE));
    const lifetimes = [2, 900];
    const command = new GetObjectCommand({ Bucket, Key });
    const sign = () => getSignedUrl(client, command, { expiresIn: lifetimes.shift() });
    await using file = await open(sign);
    await sleep(3000);
    await assertContent(file.range(FAR, FAR + 10), FAR, FAR + 10);
    expect(lifetimes).to.eql([]);
  });

  it('reads a key with special characters through aws4fetch', async () => {
    await put(content(0, SIZE));
    const aws = new AwsClient({ ...CREDENTIALS, service: 's3', retries: 0 });
    const url = server.url(`/${Bucket}/${Key.split('/').map(encodeURIComponent).join('/')}`);
    await using file = await open(url, { fetch: (to, init) => aws.fetch(to, init) });
    await assertContent(file.range(FAR, FAR + 10), FAR, FAR + 10);
    expect(server.log).to.have.length(2);
  });

  describe("the manual's recipe", () => {
    const samples = samplesTestedBy(import.meta.filename);
    const printed = `${SIZE} ${inspect(content(FAR, FAR + 4))}\n`;

    async function run(heading, replacements = {}) {
      const sample = samples.filter((each) => each.heading === heading);
      const [program] = await compile(sample, replacements);
      const env = {
        AWS_ENDPOINT_URL: server.url(''),
        AWS_ACCESS_KEY_ID: CREDENTIALS.accessKeyId,
        AWS_SECRET_ACCESS_KEY: CREDENTIALS.secretAccessKey,
        AWS_SESSION_TOKEN: undefined,
        AWS_PROFILE: undefined,
        AWS_CONFIG_FILE: devNull,
        AWS_SHARED_CREDENTIALS_FILE: devNull,
        AWS_EC2_METADATA_DISABLED: 'true',
      };
      expect(await execute(program, { env })).to.equal(printed);
    }

    const recipes = {
      'Object stores': () => run('Object stores'),
      'Presigned URLs': () => run('Presigned URLs'),
      aws4fetch: () => run('aws4fetch', { 'https://s3.eu-west-1.amazonaws.com': server.url('') }),

      async Azure() {
        const azurite = await startAzurite();
        try {
          await azurite.upload('data.bin', content(0, SIZE));
          server.faults = { status: 200, page: azurite.sasUrl('data.bin') };
          await run('Azure', { 'https://example.com': server.url('') });
        } finally {
          await azurite.stop();
        }
      },

      async 'A bearer token'() {
        server.put(`/${Bucket}/2024/data.bin`, content(0, SIZE));
        const accepted = ['Bearer 1', 'Bearer 3'];
        server.faults = ({ headers }) =>
          accepted.includes(headers.authorization) ? {} : { status: 401 };
        await run('A bearer token', {
          'https://storage.googleapis.com': server.url(''),
          'process.env.ACCESS_TOKEN': '(globalThis.calls = (globalThis.calls ?? 0) + 1)',
        });
        expect(server.log.map(({ status }) => status)).to.eql([206, 401, 206]);
      },
    };

    beforeEach(() => put(content(0, SIZE), { Key: '2024/data.bin' }));
    for (const { heading } of samples) it(`"${heading}" runs`, () => recipes[heading]());
  });
});
