import { inspect } from 'node:util';
import { ContentHasChangedError, open, ReadSeekerError, section } from '@core/readseeker';
import { identify, stableUrl } from '@core/readseeker/internal';
import {
  assertBytes,
  assertContent,
  bytesAt,
  collect,
  content,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, FAR, MiB, QUICK } from './helpers.js';

describe('stableUrl', () => {
  const cases = {
    'id=a&X-Amz-Date=1&X-Amz-Signature=2': 'id=a',
    'Expires=1&Signature=2&Key-Pair-Id=3&id=a': 'id=a',
    'id=a&sv=1&se=2&sig=3': 'id=a',
    'id=a&expires=2&signature=new': 'id=a',
    'AWSAccessKeyId=1&Expires=2&Signature=3&versionId=a': 'versionId=a',
    'md5=1&expires=2&id=a': 'id=a',
    'md5=1': 'md5=1',
    'sig=1': 'sig=1',
    'id=a&signature=1': 'id=a',
    'expires=1': 'expires=1',
    'token=1': 'token=1',
  };
  for (const [query, kept] of Object.entries(cases)) {
    it(`keeps ${kept} of ${query}`, () => {
      expect(stableUrl(`https://me:secret@host/f?${query}`)).to.equal(`https://me@host/f?${kept}`);
    });
  }
});

describe('identify', () => {
  let server;
  useServer((started) => (server = started));

  async function identityOf(options, path = '/file') {
    await using file = await open(server.url(path), options);
    const { givenUrl: _, ...identity } = await identify(file);
    return identity;
  }
  const as = (authorization, options = {}) =>
    identityOf({ headers: { authorization }, ...options });

  it('tells queries apart, but not signatures', async () => {
    const first = await identityOf({}, '/get?id=a&expires=1&signature=old');
    expect(await identityOf({}, '/get?id=a&expires=2&signature=new')).to.eql(first);
    expect(await identityOf({}, '/get?id=b&expires=1&signature=old')).to.not.eql(first);
  });

  it('gives two logins one identity under a strong ETag with no Vary', async () => {
    server.faults = { headers: { vary: 'Accept-Encoding, Origin' } };
    expect(await as('one'))
      .to.eql(await as('two'))
      .and.include({ variant: '' });
  });

  const apart = {
    'Vary names the header': () => ({ headers: { vary: 'Origin, AUTHORIZATION' } }),
    'there is only a date': () => ({ headers: { etag: null } }),
    'the ETag is weak': () => ({ headers: { etag: 'W/"1"' } }),
    'Vary names a header that a gateway adds': () => ({ headers: { vary: 'X-User' } }),
    'a redirect chooses the file': ({ url }) =>
      url === '/file' ? { redirect: '/mine' } : undefined,
    'a redirect on the way varies': ({ url }) =>
      url === '/file' ? { redirect: '/other', headers: { vary: 'Authorization' } } : undefined,
  };
  for (const [name, faults] of Object.entries(apart)) {
    it(`tells logins apart when ${name}`, async () => {
      server.faults = faults;
      const all = [await as('one'), await as('two'), await identityOf(), await as('one')];
      const variants = all.map(({ variant }) => variant);
      expect(variants.map((each) => variants.indexOf(each))).to.eql([0, 1, 2, 0]);
      expect(variants[0]).to.match(/^[\da-f]{64}$/);
    });
  }

  it('reads a byte to see Vary when a login opened with no request, and only then', async () => {
    server.faults = { headers: { vary: 'Authorization' } };
    const pinned = { size: MiB, etag: '"v0"' };
    expect(await identityOf(pinned)).to.include({ variant: '' });
    expect(server.log).to.have.length(0);
    expect(await as('one', pinned)).to.not.eql(await as('two', pinned));
    expect(server.ranges).to.eql(['bytes=0-0', 'bytes=0-0']);
  });

  it('is in doubt where the request does not show what Vary names', async () => {
    server.faults = { headers: { vary: 'Authorization' } };
    expect(await identityOf({ fetch: (url, init) => fetch(url, init) })).to.include({
      doubt: 'vary',
    });
    server.faults = { headers: { vary: '*' } };
    expect(await identityOf()).to.include({ doubt: 'vary' });
  });

  it('is in doubt with no validator, or with one that is not compared', async () => {
    expect(await identityOf({ validate: 'size' })).to.include({ doubt: 'no-validator' });
    server.faults = { headers: { etag: 'W/"1"', 'last-modified': null } };
    expect(await identityOf()).to.include({ doubt: 'no-validator' });
  });

  it('tells of no-store', async () => {
    server.faults = { headers: { 'cache-control': 'private, No-Store' } };
    expect(await identityOf()).to.include({ isNoStore: true });
  });

  it('tells sections of one length apart, under one key', async () => {
    await using file = await open(server.url());
    const [first, second] = [section(file, 0, 10), section(file, 10, 20)];
    expect(await identify(first, { key: 'k' })).to.not.eql(await identify(second, { key: 'k' }));
  });

  it('marks a section that an earlier release may have stored under its key', async () => {
    await using file = await open(server.url());
    const isMarked = async (source, key) => (await identify(source, { key })).isKeyedSection;
    expect(await isMarked(section(section(file, 1), 1), 'k')).to.equal(true);
    expect(await isMarked(section(file, 1), undefined)).to.equal(false);
    server.faults = { headers: { vary: 'Cookie' } };
    await using varied = await open(server.url());
    expect(await isMarked(section(varied, 1), 'k')).to.equal(false);
  });

  it('tells sections apart when only the size of their file has changed', async () => {
    const ofSize = async (size) => {
      await using file = await open(server.url(`/f?size=${size}`));
      return await identify(section(file, 0, 10), { key: 'k' });
    };
    expect(await ofSize(100)).to.not.eql(await ofSize(101));
  });

  it('keeps its secrets off the reader', async () => {
    await using file = await open(server.url('/f?hunter2'), { headers: { cookie: 'hunter2' } });
    expect(inspect([file, file.remoteInfo], { showHidden: true, depth: null })).to.not.include(
      'hunter2',
    );
  });
});

describe('a file that no header vouches for', () => {
  let server;
  useServer((started) => (server = started));
  const NAMELESS = { etag: null, 'last-modified': null };
  const EXPORT = { ignoreRange: true, chunked: true, headers: NAMELESS };
  const UNSIZED = { headers: NAMELESS, label: ({ start, end }) => `bytes ${start}-${end - 1}/*` };

  /** Reads until the error that must come, and checks that all before it was of the first version. */
  async function expectOneExport(file) {
    const chunks: Uint8Array[] = [];
    const reading = async () => {
      for await (const chunk of file.range(0)) chunks.push(chunk);
    };
    const error = await rejection(reading());
    const bytes = Buffer.concat(chunks);
    assertBytes(bytes, content(0, bytes.length));
    return error;
  }

  const later = {
    'is whole': [EXPORT, {}],
    'is a part': [{ headers: NAMELESS }, {}],
    'is a part of no stated size': [UNSIZED, {}],
    'is shorter than what was read': [{ headers: NAMELESS }, { size: 1000 }],
  };
  for (const [name, [faults, replacement]] of Object.entries(later)) {
    it(`is not joined to another export that ${name}`, async () => {
      server.inject({ ...EXPORT, cut: { after: 30_005, by: 'reset' } });
      await using file = await open(server.url(), QUICK);
      server.replace(replacement);
      server.faults = faults;
      expect(await expectOneExport(file)).to.be.instanceOf(ContentHasChangedError);
    });
  }

  it('goes on after a cut if the next response starts with the same bytes', async () => {
    server.inject({ ...EXPORT, cut: { after: 30_005, by: 'reset' } });
    server.faults = EXPORT;
    await using file = await open(server.url(), QUICK);
    await assertContent(file.range(0), 0, MiB);
  });

  it('is compared even where two exports have one size', async () => {
    const sized = { ignoreRange: true, headers: NAMELESS };
    server.inject({ ...sized, cut: { after: 200_000, by: 'reset' } });
    await using file = await open(server.url(), QUICK);
    server.replace();
    server.faults = sized;
    expect(await expectOneExport(file)).to.be.instanceOf(ContentHasChangedError);
  });

  it('gives no byte of a second pass that differs', async () => {
    server.faults = EXPORT;
    await using file = await open(server.url(), { singleRequest: true });
    await collect(file.range(0));
    server.replace();
    await expectError(bytesAt(file, 0, 10), ContentHasChangedError);
  });

  it('is read from its start each time where ranges state no size, unless `validate` is off', async () => {
    server.faults = UNSIZED;
    await using file = await open(server.url());
    await using trusting = await open(server.url(), { validate: 'off' });
    expect([file.seekable, trusting.seekable]).to.eql([false, true]);
    await expectAt(file, FAR, 10);
    server.replace();
    await expectError(bytesAt(file, 200_000, 10), ReadSeekerError, /has changed/);
  });
});
