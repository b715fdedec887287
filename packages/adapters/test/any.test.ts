import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { openAny } from '@core/adapters/any';
import { ClosedError, fromBytes, open } from '@core/readseeker';
import {
  assertContent,
  bytesAt,
  content,
  describeOpenSource,
  rejection,
  useServer,
} from '@core/testing';
import { toBlobLike } from '@core/web-stream';
import { expect } from 'chai';
import { build } from 'esbuild';

const SIZE = 1000;
const BYTES = new Uint8Array(content(0, SIZE));

describe('openAny', () => {
  let server;
  let folder;
  let path;
  useServer((started) => (server = started), { size: SIZE });
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'open-any-'));
    writeFileSync((path = join(folder, 'at-12:30 #1%20?.bin')), BYTES);
  });
  after(() => rmSync(folder, { recursive: true }));

  const files = () => [
    path,
    relative('.', path),
    pathToFileURL(path),
    pathToFileURL(path).href,
    ` FILE${pathToFileURL(path).href.slice(4)}`,
  ];
  const others = async () => [
    server.url(),
    ` ${server.url().replace('http', 'HTTP')}`,
    new URL(server.url()),
    () => server.url(),
    new Blob([BYTES]),
    await openAsBlob(path),
    toBlobLike(fromBytes(BYTES)),
    Buffer.from(content(0, 2 * SIZE)).subarray(0, SIZE),
    new Float64Array(BYTES.buffer),
    new DataView(BYTES.buffer),
    BYTES.buffer,
    runInNewContext('new Uint8Array(bytes).buffer', { bytes: BYTES }),
    fromBytes(BYTES),
  ];

  it('reads every kind of target, and closes it when the signal aborts', async () => {
    for (const target of [...files(), ...(await others())]) {
      const controller = new AbortController();
      for (const signal of [undefined, controller.signal]) {
        await using source = await openAny(target, { signal });
        expect(source.size).to.equal(SIZE);
        await assertContent(source.range(10), 10, SIZE);
        if (!signal) continue;
        controller.abort('mine');
        expect(await rejection(bytesAt(source, 0, 1))).to.equal('mine');
      }
    }
  });

  it('keeps every spelling of a path from the disk with allowFiles: false, and takes the rest', async () => {
    const options = { allowFiles: false };
    for (const target of [
      ...files(),
      `fi\tle://${path}`,
      `/${path}`,
      'C:\\secret',
      'missing',
      '',
    ]) {
      expect(await rejection(openAny(target, options))).to.be.instanceOf(TypeError);
    }
    expect(await rejection(openAny(() => pathToFileURL(path), options))).to.be.instanceOf(
      TypeError,
    );
    expect(await rejection(openAny(path, { allowFiles: 'false' as never }))).to.be.instanceOf(
      TypeError,
    );
    for (const target of await others()) await (await openAny(target, options)).close();
  });

  it('follows no redirect to the disk', async () => {
    server.faults = { redirect: pathToFileURL(path).href };
    expect(await rejection(openAny(server.url()))).to.have.property('code', 'ERR_PROTOCOL');
  });

  it('gives its options to a URL', async () => {
    await using _ = await openAny(server.url(), { headers: { authorization: 'me' }, tail: 10 });
    expect(server.log[0].headers).to.include({ authorization: 'me', range: 'bytes=-10' });
  });

  it('leaves open a Source that it was given', async () => {
    await using file = await open(server.url());
    const source = await openAny(file);
    expect(source.etag).to.equal(file.etag);
    await source.close();
    expect(await rejection(bytesAt(source, 0, 1))).to.be.instanceOf(ClosedError);
    await assertContent(file.range(0), 0, SIZE);
  });

  it('refuses what it cannot open, and quotes no secret', async () => {
    const urls = [
      'ftp://me:secret@127.0.0.1/a',
      's3://bucket/key?secret',
      'http://me:secret@',
      'data:,secret',
    ];
    for (const target of [...urls, undefined, null, 3, {}, [1, 2], Promise.resolve(path)]) {
      const error = await rejection(openAny(target as never));
      expect(error).to.be.instanceOf(TypeError);
      expect(error.message).not.to.include('secret');
    }
    expect(await rejection(openAny('missing:1.zip'))).to.have.property('code', 'ENOENT');
  });

  it('bundles for a browser, without the disk', async () => {
    const { metafile } = await build({
      stdin: { contents: "export * from '@core/adapters/any'", resolveDir: process.cwd() },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).join())
      .to.include('dist/any.js')
      .and.not.include('node-stream');
  });

  describeOpenSource('with a signal', (bytes) =>
    openAny(bytes, { signal: new AbortController().signal }),
  );
});
