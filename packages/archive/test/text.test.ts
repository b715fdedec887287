import { openArchive, usualName } from '@core/archive';
import { assertBytes } from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, list, names, textOf } from './helpers.js';
import { join, makeTar, makeZip, pax } from './make.js';

const hex = (text) => Buffer.from(text, 'hex');
/** 目录.txt, which is also valid UTF-8, and 模型.txt, which is not. */
const GBK = [join(hex('c4bfc2bc'), '.txt'), join(hex('c4a3d0cd'), '.txt')];

for (const [format, make] of Object.entries({ zip: makeZip, tar: makeTar })) {
  describe(`a name in a ${format}`, () => {
    const local = make(GBK.map((name) => ({ name, data: 'x' })));

    it('is decoded as `encoding` says, and keeps its bytes', async () => {
      for (const encoding of ['gbk', 'CP936']) {
        const archive = await openArchive(local, { encoding });
        expect(await names(archive)).to.deep.equal(['目录.txt', '模型.txt']);
        const entry = await entryOf(archive, '模型.txt');
        entry.nameBytes.fill(0);
        assertBytes(entry.nameBytes, GBK[1]);
        expect(entry.isNameGuessed).to.equal(false);
      }
    });

    it('is marked as guessed only if it looks wrong', async () => {
      const right = ['a.txt', 'résumé', 'Łódź', '«Привет»', '目录', 'n°5', 'Ελλάδα'];
      const archive = await openArchive(make([...GBK, ...right].map((name) => ({ name }))));
      const guessed = (await list(archive)).map(({ isNameGuessed }) => isNameGuessed);
      expect(guessed).to.deep.equal([true, true, ...right.map(() => false)]);
    });

    it('is found by its usual spelling, and an exact match wins', async () => {
      const decomposed = 'résumé'.normalize('NFD');
      const stored = [decomposed, 'a\\b.txt', 'c\\d', 'c/d', 'é', 'é'.normalize('NFD'), 'ö'];
      const archive = await openArchive(make(stored.map((name, n) => ({ name, data: `${n}` }))));
      const asked = [
        'résumé',
        './a/b.txt',
        'c\\d',
        'c/d',
        'é',
        'é'.normalize('NFD'),
        'ö'.normalize('NFD'),
      ];
      for (const [n, name] of asked.entries()) expect(await textOf(archive, name)).to.equal(`${n}`);
      expect(await archive.get('resume')).to.equal(undefined);
      expect(usualName(`.\\a\\${decomposed}`)).to.equal('a/résumé');
    });
  });
}

describe('`encoding`', () => {
  it('leaves alone a name that is marked as UTF-8', async () => {
    const files = [makeZip([{ name: '目录', flags: 0x800 }]), makeTar([pax({ path: '目录' }), {}])];
    for (const bytes of files) {
      expect(await names(await openArchive(bytes, { encoding: 'gbk' }))).to.deep.equal(['目录']);
    }
  });

  it('applies to long names, to links, and to pax names that are not UTF-8 after all', async () => {
    const items = [
      { flag: 'L', data: GBK[1] },
      { flag: '2', fields: { 157: GBK[0] } },
      ...GBK.flatMap((name) => [{ flag: 'x', data: join('17 path=', name, '\n') }, {}]),
      pax({ hdrcharset: 'BINARY', path: 'é' }),
      {},
    ];
    const entries = await list(await openArchive(makeTar(items), { encoding: 'gbk' }));
    expect(entries.map(({ name }) => name)).to.deep.equal([
      '模型.txt',
      '目录.txt',
      '模型.txt',
      '茅',
    ]);
    expect(entries[0].linkTarget).to.equal('目录.txt');
  });
});

describe('text()', () => {
  const read = async (data, options?) =>
    (await entryOf(openArchive(makeZip([{ name: 'a', data }])), 'a')).text(options);
  const TEXT = 'Grüße, 5 € 😀';
  const utf16 = Buffer.from(`\ufeff${TEXT}`, 'utf16le');
  const utf32 = Buffer.from(
    Uint32Array.from(`\ufeff${TEXT}`, (each) => each.codePointAt(0)).buffer,
  );

  it('honours a byte order mark, even against `encoding`', async () => {
    for (const data of [
      `\ufeff${TEXT}`,
      utf16,
      join(utf16).swap16(),
      utf32,
      join(utf32).swap32(),
    ]) {
      expect(await read(data)).to.equal(TEXT);
      expect(await read(data, { encoding: 'windows-1252' })).to.equal(TEXT);
    }
  });

  it('reads the rest as `encoding` says', async () => {
    expect(await read(hex('93e98094'), { encoding: 'windows-1252' })).to.equal('“é€”');
    expect(await read(utf16.subarray(2), { encoding: 'utf-16le' })).to.equal(TEXT);
    expect(await read(hex('82e1'), { encoding: 'cp437' })).to.equal('éß');
    await expectError(read('a', { encoding: 'klingon' }), TypeError, /`encoding`/);
  });

  it('gives U+FFFD for what is not UTF-8', async () => {
    expect(await read(hex('61e962'))).to.equal('a\ufffdb');
  });
});
