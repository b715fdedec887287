import { inspect } from 'node:util';
import { CorruptArchiveError, openArchive, UnsupportedArchiveError } from '@core/archive';
import { assertBytes, collect, content, rejection } from '@core/testing';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { expect } from 'chai';
import { entryOf, expectError, list, names, textOf } from './helpers.js';
import { fixture, join, KIB, LINES, makeZip, PASSWORD } from './make.js';

const ZSTD_ZIP = makeZip([
  { name: 't', data: LINES, method: 93, packed: fixture('t.zst') },
  { name: 'u', data: 'hello\n' },
]);

describe('a compression method', () => {
  const zips = ['deflate64', 'bzip2', 'lzma', 'xz'].map(
    (name) => [name, fixture(`${name}.zip`)] as const,
  );

  for (const [name, bytes] of [...zips, ['zstd', ZSTD_ZIP] as const]) {
    it(`is read in a zip, also beside paused streams: ${name}`, async () => {
      const entry = await entryOf(openArchive(bytes), 't');
      expect(entry.compressedSize).to.be.below(LINES.length);
      const readers = Array.from({ length: 5 }, () => entry.stream().getReader());
      await Promise.all(readers.map((reader) => reader.read()));
      assertBytes(await entry.bytes(), LINES);
      assertBytes(await collect(entry.stream()), LINES);
      await expectError(entry.source(), UnsupportedArchiveError, /compressed, so it cannot seek/);
    });

    it(`is held to the stated size and checksum: ${name}`, async () => {
      const record = bytes.indexOf('PK\x01\x02');
      for (const offset of [16, 24]) {
        const changed = join(bytes);
        changed[record + offset] -= 1;
        await expectError(textOf(openArchive(changed), 't'), CorruptArchiveError, /"t" is damaged/);
      }
    });
  }

  for (const format of ['tar.bz2', 'tar.xz', 'tar.zst']) {
    const bytes = fixture(`a.${format}`);
    const namesOf = async (target) => names(await openArchive(target));

    it(`is read around a tar, in several passes at once: ${format}`, async () => {
      const archives = await Promise.all([
        openArchive(bytes),
        openArchive(join(bytes, Buffer.alloc(512))),
      ]);
      for (const tar of archives) {
        expect(tar.format).to.equal(format);
        expect(await textOf(tar, 'u')).to.equal('hello\n');
        const entry = await entryOf(tar, 't');
        assertBytes(await entry.bytes(), LINES);
        expect(entry.compressedSize).to.equal(undefined);
        await expectError(entry.source(), UnsupportedArchiveError, new RegExp(`in a ${format}`));
        expect(await names(tar)).to.deep.equal(['t', 'u']);
      }
    });

    it(`is called truncated wherever it was cut: ${format}`, async () => {
      for (let length = bytes.length - 1; length > 6; length -= 37) {
        await expectError(namesOf(bytes.subarray(0, length)), CorruptArchiveError, /is truncated/);
      }
    });

    it(`has its checksum checked: ${format}`, async () => {
      const changed = join(bytes);
      // An xz stream has its index and its footer after the checksum.
      changed[bytes.length - (format === 'tar.xz' ? 26 : 2)] ^= 1;
      await expectError(namesOf(changed), CorruptArchiveError, /fails its checksum/);
    });
  }

  it('refuses an LZMA dictionary of over 64 MiB', () => {
    const item = {
      name: 't',
      method: 14,
      size: 2 ** 27,
      packed: Buffer.from('090405005d00000010', 'hex'),
    };
    return expectError(
      textOf(openArchive(makeZip([item])), 't'),
      UnsupportedArchiveError,
      /dictionary of over/,
    );
  });

  it('names LZMA data that stops short, on a thread too', async () => {
    for (const size of [100, 2 ** 21]) {
      const item = {
        name: 't',
        method: 14,
        size,
        packed: Buffer.from('090405005d0000010000', 'hex'),
      };
      await expectError(
        textOf(openArchive(makeZip([item])), 't'),
        CorruptArchiveError,
        /decompress as LZMA/,
      );
    }
  });

  it('refuses a zstd window of 2 GiB', () => {
    const frame = Buffer.from('28b52ffd00a8010000', 'hex');
    return expectError(openArchive(frame), UnsupportedArchiveError, /window of 2147483648 bytes/);
  });
});

for (const cipher of ['aes', 'zipcrypto']) {
  describe(`a zip with a password: ${cipher}`, () => {
    const bytes = fixture(`${cipher}.zip`);
    const failure = (password?) => rejection(textOf(openArchive(bytes, { password }), 't'));

    it('is read with it, and listed without it', async () => {
      const zip = await openArchive(bytes, { password: PASSWORD });
      assertBytes(await collect((await entryOf(zip, 't')).stream()), LINES);
      expect(await textOf(zip, 'u')).to.equal('hello\n');
      const entries = await list(await openArchive(bytes));
      expect(entries.map(({ isEncrypted }) => isEncrypted)).to.deep.equal([true, true]);
      await expectError(
        entries[1].source(),
        UnsupportedArchiveError,
        /encrypted, so it cannot seek/,
      );
    });

    it('asks a function once, and only on need', async () => {
      let calls = 0;
      const password = async () => {
        calls++;
        return PASSWORD;
      };
      const entries = await list(await openArchive(bytes, { password }));
      expect(calls).to.equal(0);
      const texts = await Promise.all(entries.map((entry) => entry.text()));
      expect([calls, texts]).to.deep.equal([1, [String(LINES), 'hello\n']]);
      const refusal = new Error('No terminal.');
      expect(await failure(() => Promise.reject(refusal))).to.equal(refusal);
    });

    it('names a missing one', async () => {
      const error = await failure();
      expect(error)
        .to.be.instanceOf(UnsupportedArchiveError)
        .and.include({ reason: 'missing-password' });
      expect(error.message).to.match(/"t" is encrypted.*`password`/);
    });

    it('names a wrong one, and shows no password', async () => {
      const error = await failure('hunter2');
      expect(error)
        .to.be.instanceOf(UnsupportedArchiveError)
        .and.include({ reason: 'wrong-password' });
      expect(error.message).to.match(/password for "t" is wrong\.$/);
      const zip = await openArchive(bytes, { password: 'hunter2' });
      const shown = inspect([error, zip, await list(zip)], { depth: null, showHidden: true });
      expect(shown).not.to.contain('hunter2');
    });
  });
}

describe('an encrypted entry of many chunks', () => {
  const data = content(0, 300 * KIB + 5);
  for (const cipher of [
    { zipCrypto: true },
    { encryptionStrength: 1 },
    { encryptionStrength: 2 },
  ]) {
    it(`is read as zip.js wrote it: ${JSON.stringify(cipher)}`, async () => {
      const options = { ...cipher, password: PASSWORD, level: 0, useWebWorkers: false };
      const writer = new ZipWriter(new Uint8ArrayWriter(), options);
      await writer.add('a', new Uint8ArrayReader(data));
      const zip = await openArchive(await writer.close(), { password: PASSWORD });
      assertBytes(await (await entryOf(zip, 'a')).bytes(), data);
    });
  }
});

describe('an encrypted entry that is damaged', () => {
  it('fails the authentication of AES, even where the content is intact', async () => {
    const bytes = fixture('aes.zip');
    bytes[bytes.indexOf('PK\x03\x04', 4) - 1] ^= 1;
    const zip = await openArchive(bytes, { password: PASSWORD });
    await expectError(textOf(zip, 't'), CorruptArchiveError, /fails authentication/);
    expect(await textOf(zip, 'u')).to.equal('hello\n');
  });

  it('cannot be told from a wrong password that passed the check of ZipCrypto', async () => {
    const bytes = fixture('zipcrypto.zip');
    bytes[100] ^= 1;
    const error = await rejection(textOf(openArchive(bytes, { password: PASSWORD }), 't'));
    expect(error).to.include({ reason: 'wrong-password' });
    expect(error.message).to.match(/wrong, or the entry is damaged/);
  });
});
