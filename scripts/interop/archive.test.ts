// Archives made by Info-ZIP, 7-Zip, GNU tar, bsdtar and Python, served by nginx, and held against what
// those tools list and extract.
import { execFileSync, execSync } from 'node:child_process';
import {
  appendFileSync,
  chmodSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import {
  CorruptArchiveError,
  NotAnArchiveError,
  openArchive,
  UnsupportedArchiveError,
} from '@core/archive';
import { extract } from '@core/archive/extract';
import { assertBytes, collect, content } from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, list, names, textOf } from '../../packages/archive/test/helpers.js';
import { makeZip } from '../../packages/archive/test/make.js';
import { scratchFolder } from '../servers/daemon.js';
import { startNginx } from '../servers/web-servers.js';

const MTIME = new Date('2021-03-04T05:06:08Z');
const LONG = `long/${'d'.repeat(120)}/${'e'.repeat(120)}/${'f'.repeat(120)}`;
const FILES = {
  'plain/empty': '',
  'plain/block': content(0, 512),
  'plain/naïve 日本語.txt': 'Grüße\n',
  'plain/sub/random.bin': content(0, 1_500_001),
  'plain/sub/noise.bin': content(0, 120_001),
  'plain/sub/text.txt': 'All work and no play.\n'.repeat(50_000),
  [`prefixed/${'p'.repeat(90)}/${'n'.repeat(90)}`]: 'in two fields',
  [LONG]: 'far down',
};
const ALL = 'plain prefixed long';
/** The slow compressors do without the largest file. */
const LIGHT = 'plain/empty plain/na* plain/sub/noise.bin plain/sub/text.txt';

const pythonZip = (method, files = 'plain/sub/* plain/na*') =>
  `python3 -c "import sys, zipfile
with zipfile.ZipFile(sys.stdout.buffer, 'w', ${method}) as z:
  for path in sys.argv[1:]: z.write(path)" ${files}`;
const pythonTar = (mode, format) =>
  `python3 -c "import sys, tarfile
with tarfile.open(sys.argv[1], '${mode}', format=tarfile.${format}_FORMAT) as t:
  for path in '${ALL}'.split(): t.add(path)" $OUT`;

/** Each tool's commands to list `$OUT`, and to extract it into the working folder. */
const UNZIP = ['unzip -Z1 $OUT', 'unzip -q $OUT'];
const GNU_TAR = ['tar -tf $OUT', 'tar -xpf $OUT'];
const BSDTAR = ['bsdtar -tf $OUT', 'bsdtar -xpf $OUT'];

const SEVEN_ZIP = ['unzip -Z1 $OUT', '7z x -psesame $OUT'];
const sevenZip = (options) => `7z a -tzip ${options} $OUT ${LIGHT}`;

const ARCHIVES: [title: string, format: string, make: string, reader: string[]][] = [
  ['Info-ZIP', 'zip', `zip -qry $OUT ${ALL}`, UNZIP],
  ['Info-ZIP, stored, no extra fields', 'zip', `zip -qry -0 -X $OUT ${ALL}`, UNZIP],
  ['Info-ZIP, Zip64', 'zip', `zip -qry -fz $OUT ${ALL}`, UNZIP],
  // To a pipe, Info-ZIP cannot write links.
  ['Info-ZIP, to a pipe', 'zip', `zip -qr - ${ALL} | cat > $OUT`, UNZIP],
  ['Info-ZIP, a long comment', 'zip', `seq 10000 | zip -qry -z $OUT ${ALL}`, UNZIP],
  [
    'Info-ZIP, a prefix',
    'zip',
    `(seq 100000; zip -qr - ${ALL}) | cat > $OUT`,
    UNZIP.map((command) => `${command} 2>/dev/null || [ $? = 1 ]`),
  ],
  [
    'Info-ZIP, an adjusted prefix',
    'zip',
    `(seq 100000; zip -qr - ${ALL}) | cat > $OUT; zip -qA $OUT`,
    UNZIP,
  ],
  ['bsdtar', 'zip', `bsdtar --format zip -cf $OUT ${ALL}`, BSDTAR],
  [
    'bsdtar, Zip64, padded',
    'zip',
    `bsdtar --format zip --options zip64 -cf - ${ALL} | cat > $OUT`,
    BSDTAR,
  ],
  [
    'Info-ZIP, split into one part',
    'zip',
    `zip -qry -s 100m ../one.zip ${ALL} && mv ../one.zip $OUT`,
    UNZIP,
  ],
  [
    'Info-ZIP, an entry deleted and others added',
    'zip',
    'zip -qry $OUT plain && zip -qd $OUT plain/block && zip -qryg $OUT long',
    UNZIP,
  ],
  ['Python', 'zip', `${pythonZip(8)} > $OUT`, UNZIP],
  ['Python, stored, to a pipe', 'zip', `${pythonZip(0)} | cat > $OUT`, UNZIP],
  ['Python, bzip2', 'zip', `${pythonZip(12, LIGHT)} > $OUT`, UNZIP],
  ['Python, LZMA', 'zip', `${pythonZip(14, LIGHT)} > $OUT`, SEVEN_ZIP],
  ['Info-ZIP, bzip2', 'zip', `zip -q -Z bzip2 $OUT ${LIGHT}`, UNZIP],
  [
    'Info-ZIP, a password',
    'zip',
    'zip -qry -P sesame $OUT plain',
    ['unzip -Z1 $OUT', 'unzip -qP sesame $OUT'],
  ],
  [
    'bsdtar, AES',
    'zip',
    'bsdtar --format zip --options encryption=aes128 --passphrase sesame -cf $OUT plain',
    ['bsdtar -tf $OUT', 'bsdtar --passphrase sesame -xpf $OUT'],
  ],
  ...[
    '-mm=Deflate64',
    '-mm=BZip2',
    '-mm=LZMA',
    '-mm=XZ',
    '-psesame -mem=ZipCrypto',
    '-psesame -mem=AES256',
    '-psesame -mem=AES192 -mm=Deflate64',
    '-psesame -mem=AES128 -mm=LZMA:eos=off',
  ].map((options) => [`7z ${options}`, 'zip', sevenZip(options), SEVEN_ZIP]),
  ['GNU tar, V7', 'tar', 'tar -H v7 -cf $OUT plain', GNU_TAR],
  ['GNU tar, ustar', 'tar', 'tar -H ustar -cf $OUT plain prefixed', GNU_TAR],
  ['GNU tar, GNU', 'tar', 'tar -H gnu -cf $OUT .', GNU_TAR],
  ['GNU tar, incremental', 'tar', `tar -G -cf $OUT ${ALL}`, GNU_TAR],
  ['GNU tar, pax', 'tar', `tar -H pax --pax-option comment=global -cf $OUT ${ALL}`, GNU_TAR],
  ['GNU tar, joined', 'tar', 'tar -cf $OUT plain; tar -cf ../b long; tar -Af $OUT ../b', GNU_TAR],
  ['GNU tar, records of 1 MiB', 'tar', `tar -b 2048 -cf $OUT ${ALL}`, GNU_TAR],
  ['GNU tar', 'tar.gz', `tar -czf $OUT ${ALL}`, GNU_TAR],
  [
    'GNU tar, in many gzip members',
    'tar.gz',
    `tar -cf - ${ALL} | split -b 65280 --filter gzip > $OUT`,
    GNU_TAR,
  ],
  ['GNU tar', 'tar.bz2', `tar -cjf $OUT ${LIGHT}`, GNU_TAR],
  ['GNU tar', 'tar.xz', `tar -cJf $OUT ${LIGHT}`, GNU_TAR],
  ['GNU tar', 'tar.zst', 'tar -cf - plain | zstd > $OUT', GNU_TAR],
  ...Object.entries({
    'tar.bz2': 'bzip2 -1',
    'tar.xz': 'xz -0 -C crc32',
    'tar.zst': 'zstd --no-check',
  }).map(([format, filter]) => [
    'in many streams',
    format,
    `tar -cf - ${LIGHT} | split -b 512000 --filter '${filter}' > $OUT`,
    GNU_TAR,
  ]),
  [
    'xz in many blocks',
    'tar.xz',
    `tar -cf - ${LIGHT} | xz -0 -T2 --block-size 300k > $OUT`,
    GNU_TAR,
  ],
  ['pzstd', 'tar.zst', 'tar -cf - plain | pzstd -q > $OUT', BSDTAR],
  ['bsdtar, to a pipe', 'tar.bz2', 'bsdtar -cjf - long | cat > $OUT', BSDTAR],
  ['GNU tar, no closing zeros', 'tar', 'tar -b 1 -cf - plain | head -c -1024 > $OUT', GNU_TAR],
  ['GNU tar, appended to', 'tar', 'tar -cf $OUT plain; tar -rf $OUT plain/block', GNU_TAR],
  ['bsdtar', 'tar', `bsdtar -cf $OUT ${ALL}`, BSDTAR],
  ['bsdtar, pax', 'tar', `bsdtar --format pax -cf $OUT ${ALL}`, BSDTAR],
  ['bsdtar, to a pipe', 'tar.gz', `bsdtar -czf - ${ALL} | cat > $OUT`, BSDTAR],
  ['Python, GNU', 'tar', pythonTar('w', 'GNU'), GNU_TAR],
  ['Python, pax', 'tar.gz', pythonTar('w:gz', 'PAX'), GNU_TAR],
];

describe('archives made by real tools', () => {
  let folder, nginx, out;
  let count = 0;

  function sh(command, cwd = join(folder, 'tree')) {
    const env = { ...process.env, LC_ALL: 'C.UTF-8', OUT: out };
    return execSync(command, { cwd, env, shell: 'bash', encoding: 'utf8', maxBuffer: Infinity });
  }

  /** Runs a command that writes `$OUT`, and gives its URL. The name says nothing of the format. */
  function write(command) {
    const name = `${++count}.bin`;
    out = join(folder, name);
    sh(command);
    chmodSync(out, 0o644);
    return `${nginx.origin}/${name}`;
  }

  const made = (command, options?) => openArchive(write(command), options);

  before(async () => {
    folder = scratchFolder('archives');
    const inTree = (name) => join(folder, 'tree', name);
    for (const [name, data] of Object.entries(FILES)) {
      mkdirSync(dirname(inTree(name)), { recursive: true });
      writeFileSync(inTree(name), data, { mode: 0o750 });
      utimesSync(inTree(name), MTIME, MTIME);
    }
    symlinkSync('sub/text.txt', inTree('plain/soft'));
    linkSync(inTree('plain/block'), inTree('plain/hard'));
    symlinkSync(`../${LONG}`, inTree('long/soft'));
    linkSync(inTree(LONG), inTree('long/hard'));
    nginx = await startNginx(folder);
  });

  after(async () => {
    await nginx?.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  for (const [title, format, make, [lister, extractor]] of ARCHIVES) {
    it(`lists and extracts a ${format} as its tool does: ${title}`, async () => {
      await using archive = await made(make, { password: 'sesame' });
      const extracted = `${out}.extracted`;
      mkdirSync(extracted);
      sh(extractor, extracted);
      expect(archive.format).to.equal(format);
      expect(await names(archive)).to.deep.equal(sh(lister).trimEnd().split('\n'));

      for await (const entry of archive.entries()) {
        const path = join(extracted, entry.name);
        const stats = lstatSync(path);
        expect(entry.type === 'directory', entry.name).to.equal(stats.isDirectory());
        expect(entry.type === 'symlink', entry.name).to.equal(stats.isSymbolicLink());
        if (stats.isSymbolicLink()) {
          expect(entry.linkTarget ?? (await entry.text())).to.equal(readlinkSync(path));
        } else if (stats.isFile()) {
          expect([entry.size, entry.mode, entry.mtime]).to.deep.equal([stats.size, 0o750, MTIME]);
          assertBytes(await entry.bytes(), readFileSync(path));
          assertBytes(await collect(entry.stream()), readFileSync(path));
        }
      }

      expect((await extract(archive, `${out}.ours`)).failures).to.deep.equal([]);
      sh('diff -r --no-dereference $OUT.ours $OUT.extracted');
      const describeFiles = `find . -type f -printf '%p %m %n %Ts\\n' | sort`;
      expect(sh(describeFiles, `${out}.ours`)).to.equal(sh(describeFiles, extracted));
    });
  }

  it('reads a zstd entry of a zip', async () => {
    const data = Buffer.from(FILES['plain/sub/text.txt']);
    const packed = execSync('zstd -19', { input: data });
    const zip = await openArchive(makeZip([{ name: 't', method: 93, data, packed }]));
    assertBytes(await (await entryOf(zip, 't')).bytes(), data);
  });

  it('takes a password that is not ASCII', async () => {
    await using zip = await made('zip -q -P sésame $OUT plain/block', { password: 'sésame' });
    assertBytes(await (await entryOf(zip, 'plain/block')).bytes(), content(0, 512));
  });

  for (const tool of [
    'zip -q $OUT',
    'tar -cf $OUT',
    'tar -H pax -cf $OUT',
    'bsdtar --format pax -cf $OUT',
  ]) {
    it(`decodes GBK names with \`encoding\`: ${tool}`, async () => {
      await using archive = await made(
        `mkdir $OUT.gbk && cd $OUT.gbk && export LC_ALL=C
        python3 -c "for n in '目录.txt', '模型.txt': open(n.encode('gbk'), 'w')" && ${tool} *.txt 2>&1`,
        { encoding: 'gbk' },
      );
      expect(await names(archive)).to.have.members(['目录.txt', '模型.txt']);
    });
  }

  it('reads the other entries of a zip in which Python wrote one odd record', async () => {
    await using zip = await made(`python3 -c "import sys, zipfile
with zipfile.ZipFile(sys.argv[1], 'w') as z:
  z.writestr('d/', '')
  z.writestr('t', 'text')
  z.filelist[0].file_size = 4096" $OUT`);
    expect(await textOf(zip, 't')).to.equal('text');
    expect(await extract(zip, `${out}.ours`)).to.deep.equal({ count: 2, bytes: 4, failures: [] });
  });

  it('opens a million entries by default, in a heap of 64 MB', async () => {
    // Python takes a minute to write so many, so one of its records is repeated under other names.
    const url = write(`python3 -c "import io, struct, sys, zipfile
one = io.BytesIO()
with zipfile.ZipFile(one, 'w') as z: z.writestr('n' * 56, 'text')
head, record = one.getvalue()[:-22 - 102], one.getvalue()[-22 - 102:-22 - 56]
with open(sys.argv[1], 'wb') as f:
  f.write(head)
  for n in range(10 ** 6): f.write(record + b'%056d' % n)
  f.write(struct.pack('<4s4H2LH', b'PK' + bytes([5, 6]), 0, 0, 65535, 65535, 102 * 10 ** 6, len(head), 0))" $OUT`);
    const program = `import { openZip } from '@core/archive';
      const zip = await openZip(process.argv[1]);
      let count = 0;
      for await (const _ of zip.entries()) count++;
      console.log(count, await (await zip.get('999999'.padStart(56, 0))).text());`;
    const args = ['--max-old-space-size=64', '--input-type=module', '-e', program, url];
    expect(String(execFileSync(process.execPath, args, { cwd: import.meta.dirname }))).to.equal(
      '1000000 text\n',
    );
  });

  it('lists 100,000 entries as Python does', async () => {
    await using zip = await made(`python3 -c "import sys, zipfile
with zipfile.ZipFile(sys.argv[1], 'w') as z:
  for n in range(100000): z.writestr(f'dir/{n}', str(n))" $OUT`);
    const listed = sh(
      `python3 -c "import sys, zipfile; print(*zipfile.ZipFile(sys.argv[1]).namelist())" $OUT`,
    );
    expect((await names(zip)).join(' ')).to.equal(listed.trimEnd());
    expect(await textOf(zip, 'dir/77777')).to.equal('77777');
  });

  it('tells the directories of a Windows zip as bsdtar does', async () => {
    await using zip = await made(`python3 -c "import sys, zipfile
with zipfile.ZipFile(sys.argv[1], 'w') as z:
  for name, attributes in ('slash' + chr(92), 32), ('marked', 16), ('empty', 32):
    info = zipfile.ZipInfo(name)
    info.create_system, info.external_attr = 0, attributes
    z.writestr(info, '')" $OUT`);
    expect(sh('bsdtar -tvf $OUT | cut -c1')).to.equal('d\nd\n-\n');
    expect((await list(zip)).map(({ type }) => type)).to.eql(['directory', 'directory', 'file']);
  });

  it('decodes CP437 names as Python does', async () => {
    const name = Array.from({ length: 128 }, (_, n) => `\\x${(128 + n).toString(16)}`).join('');
    await using zip = await made(
      `mkdir ../cp437 && cd ../cp437 && touch $'${name}' && LC_ALL=C zip -q $OUT *`,
    );
    const listed = sh(
      `python3 -c "import sys, zipfile; print(end=zipfile.ZipFile(sys.argv[1]).namelist()[0])" $OUT`,
    );
    expect(listed).to.match(/^Çüé/);
    expect(await names(zip)).to.deep.equal([listed]);
  });

  for (const format of ['GNU', 'PAX']) {
    it(`seeks past a 9 GiB member whose ${format} header Python wrote`, async () => {
      // The body is a hole in the file, so it takes no room.
      await using tar = await made(`python3 -c "import sys, tarfile
with open(sys.argv[1], 'wb') as f:
  for name, size in ('huge', 9 << 30), ('last', 512):
    info = tarfile.TarInfo(name)
    info.size, info.mtime = size, -86400
    f.write(info.tobuf(tarfile.${format}_FORMAT))
    f.seek(size, 1)
  f.write(bytes(1024))" $OUT`);
      expect(sh('tar -tf $OUT')).to.equal('huge\nlast\n');
      expect((await list(tar)).map(({ name, size, mtime }) => [name, size, +mtime])).to.deep.equal([
        ['huge', 9 * 2 ** 30, -86_400_000],
        ['last', 512, -86_400_000],
      ]);
    });
  }

  it('opens a zip inside a tar inside a zip', async () => {
    await using outer = await made(
      'zip -qr ../in.zip plain && cd .. && tar -cf in.tar in.zip && zip -q0 $OUT in.tar',
    );
    await using tar = await openArchive(await (await entryOf(outer, 'in.tar')).source());
    await using zip = await openArchive(await (await entryOf(tar, 'in.zip')).source());
    expect(await textOf(zip, 'plain/naïve 日本語.txt')).to.equal('Grüße\n');
  });

  describe('with a sparse member', () => {
    before(() => {
      // More holes than fit in a GNU header and its first extension block.
      const path = join(folder, 'holes');
      for (let n = 1; n <= 30; n++) {
        appendFileSync(path, 'data');
        truncateSync(path, n * 2 ** 18);
      }
    });
    const pax = ['0.0', '0.1', '1.0'].map((version) => `tar -S -H pax --sparse-version ${version}`);
    for (const tool of ['tar -S -H gnu', ...pax, 'bsdtar']) {
      it(`fills its holes, and reads the member behind it: ${tool}`, async () => {
        await using tar = await made(`${tool} -cf $OUT -C .. holes tree/plain/block`);
        const entry = await entryOf(tar, 'holes');
        expect(entry.size).to.equal(30 * 2 ** 18);
        const original = readFileSync(join(folder, 'holes'));
        assertBytes(await entry.bytes(), original);
        assertBytes(
          await collect((await entry.source()).range(2 ** 18 + 2)),
          original.subarray(2 ** 18 + 2),
        );
        assertBytes(await (await entryOf(tar, 'tree/plain/block')).bytes(), content(0, 512));
      });
    }
  });

  const TEXT = 'plain/sub/text.txt';
  const refusals: [make: string, type: unknown, message: RegExp][] = [
    [`zip -q -P secret $OUT ${TEXT}`, UnsupportedArchiveError, /is encrypted/],
    [`zip -q0 -P secret $OUT ${TEXT}`, UnsupportedArchiveError, /is encrypted/],
    [
      `bsdtar --format zip --options encryption=aes256 --passphrase secret -cf $OUT ${TEXT}`,
      UnsupportedArchiveError,
      /is encrypted/,
    ],
    [sevenZip('-mm=PPMd'), UnsupportedArchiveError, /compressed with PPMd/],
    [`tar -c ${TEXT} | zstd --long=30 > $OUT`, UnsupportedArchiveError, /a window of/],
    [
      'zip -qr -s 1m ../split.zip plain && mv ../split.zip $OUT',
      UnsupportedArchiveError,
      /split zip/,
    ],
    ['zip -qr $OUT plain && truncate -s -100 $OUT', CorruptArchiveError, /zip is truncated/],
    [`zip -q0 $OUT ${TEXT} && sed -i 100s/work/rest/ $OUT`, CorruptArchiveError, /checksum/],
    [`tar -cf $OUT ${TEXT} && truncate -s 99999 $OUT`, CorruptArchiveError, /tar is truncated/],
    [`tar -czf $OUT ${TEXT} && truncate -s -500 $OUT`, CorruptArchiveError, /tar.gz is truncated/],
    [`7z a -t7z $OUT ${TEXT}`, NotAnArchiveError, /got 7z data/],
  ];
  for (const [make, type, message] of refusals) {
    it(`says ${message.source}: ${make.split('\n')[0]}`, async () => {
      const read = async () => {
        await using archive = await made(make);
        await textOf(archive, TEXT);
      };
      await expectError(read(), type, message);
    });
  }
});
