import { ContentHasChangedError, open } from '@core/readseeker';
import { assertBytes, bytesAt, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, FAR, MiB, QUICK } from './helpers.js';

const ETAG = '"v0"';
const DATE = 'Mon, 01 Jan 2024 00:00:00 GMT';

describe('change detection', () => {
  let server;
  useServer((started) => (server = started));

  const changes = {
    etag: { lastModified: DATE },
    'last-modified': { etag: `W/${ETAG}` },
    size: { etag: ETAG, lastModified: DATE, size: MiB + 1 },
  };
  const noticedAt = {
    etag: ['etag', 'last-modified', 'size'],
    'last-modified': ['last-modified', 'size'],
    size: ['size'],
    off: [] as string[],
  };
  for (const [validate, noticed] of Object.entries(noticedAt)) {
    for (const [name, replacement] of Object.entries(changes)) {
      const isNoticed = noticed.includes(name);
      it(`${isNoticed ? 'notices' : 'overlooks'} a new ${name} alone under '${validate}'`, async () => {
        await using reader = await open(server.url(), { validate: validate as never });
        server.replace(replacement);
        const read = bytesAt(reader, FAR, 10);
        if (isNoticed)
          await expectError(read, ContentHasChangedError, new RegExp(name.replace('-m', 'M')));
        else assertBytes(await read, content(FAR, FAR + 10, 1));
      });
    }
  }

  it('lets an equal strong ETag outrank a date that moves', async () => {
    await using reader = await open(server.url());
    server.faults = { headers: { 'last-modified': new Date().toUTCString() } };
    await expectAt(reader, FAR, 10);
    expect(reader.lastModified).to.equal(DATE);
  });

  it('reports a change, not missing ranges, when the new file comes as a 200', async () => {
    await using reader = await open(server.url());
    server.replace();
    server.faults = { ignoreRange: true };
    await expectError(bytesAt(reader, FAR, 10), ContentHasChangedError);
  });

  it('hands over no new byte when the file is replaced between a cut and the resume', async () => {
    const onEvent = ({ type }) => type === 'retry' && server.replace();
    await using reader = await open(server.url(), { ...QUICK, onEvent });
    server.inject({ cut: { after: 400, by: 'end' } });
    const buffer = new Uint8Array(1000);
    await expectError(reader.readAt(buffer, FAR), ContentHasChangedError);
    assertBytes(buffer, Buffer.concat([content(FAR, FAR + 400), new Uint8Array(600)]));
  });

  for (const total of ['bytes */100', `bytes */${MiB}`, null]) {
    it(`takes a 416 with ${total} inside the known size for a change`, async () => {
      await using reader = await open(server.url());
      server.inject({ status: 416, headers: { 'content-range': total } });
      await expectError(bytesAt(reader, FAR, 10), ContentHasChangedError);
      expect(reader.requests).to.equal(2);
    });
  }

  it('holds clones to the same version', async () => {
    await using reader = await open(server.url());
    server.replace();
    await using clone = reader.clone();
    clone.seek(FAR);
    await expectError(clone.read(new Uint8Array(1)), ContentHasChangedError);
    expect(clone).to.include({ etag: ETAG, position: FAR });
  });

  it('holds the first response to a version given beforehand', async () => {
    server.replace();
    await expectError(open(server.url(), { etag: ETAG }), ContentHasChangedError);
    await using reader = await open(server.url(), { size: MiB, lastModified: DATE });
    await expectError(bytesAt(reader, 0, 1), ContentHasChangedError);
  });

  it('learns a validator that the first response lacked', async () => {
    server.inject({ headers: { etag: null, 'last-modified': null } });
    await using reader = await open(server.url());
    await expectAt(reader, FAR, 1);
    server.replace();
    await expectError(bytesAt(reader, FAR, 1), ContentHasChangedError);
  });

  const respellings = [
    { etag: 'W/"v0"' },
    { etag: 'v0' },
    { etag: null },
    { 'last-modified': null },
    { 'last-modified': 'Monday, 01-Jan-24 00:00:00 GMT' },
    { 'last-modified': 'Mon Jan  1 00:00:00 2024' },
  ];
  for (const headers of respellings) {
    it(`takes ${JSON.stringify(headers)} for the same version, in any time zone`, async () => {
      const { TZ } = process.env;
      process.env.TZ = 'Asia/Tokyo';
      try {
        await using reader = await open(server.url());
        server.inject({ headers });
        await expectAt(reader, FAR, 10);
      } finally {
        if (TZ) process.env.TZ = TZ;
        else delete process.env.TZ;
      }
    });
  }

  it('names both values and the validate option, for users of mirrors', async () => {
    await using reader = await open(server.url());
    server.inject({ headers: { etag: '"node-b"' } });
    const { message } = await rejection(bytesAt(reader, FAR, 10));
    expect(message).to.include('"v0"').and.include('"node-b"').and.include('`validate`');
    await expectAt(reader, FAR, 10);
  });
});
