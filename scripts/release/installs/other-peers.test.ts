// A project already has other versions of our optional peers than those that we develop with.
import { collect, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { writeArrayBuffer } from 'geotiff';
import yazl from 'yazl';
import { installRuntime, NODE_VERSIONS } from '../runtime-programs.js';
import { allTarballs, Project } from './project.js';

function zipFile() {
  const zip = new yazl.ZipFile();
  zip.addBuffer(Buffer.from('abcd'), 'letters.txt');
  zip.end();
  return collect(zip.outputStream);
}

/** One tile at zoom 0, with nothing compressed. */
function pmtilesFile() {
  const header = Buffer.alloc(127);
  const directory = Buffer.from([1, 0, 1, 4, 1]);
  header.write('PMTiles\x03');
  header.writeUInt32LE(header.length, 8);
  header.writeUInt32LE(directory.length, 16);
  header.writeUInt32LE(header.length + directory.length, 56);
  header.fill(1, 97, 99);
  return Buffer.concat([header, directory, Buffer.from('abcd')]);
}

/** Each program reads `url`, and prints "abcd". */
const USES = {
  'undici@6': {
    file: () => Buffer.from('abcd'),
    code: `const { undiciFetch } = await import('@core/adapters/undici');
      print(await readBytes(await open(url, { fetch: undiciFetch() }), 0));`,
  },
  'yauzl@2': {
    file: zipFile,
    code: `const { openYauzl } = await import('@core/adapters/yauzl');
      const zip = await openYauzl(await open(url));
      zip.on('entry', (entry) => zip.openReadStream(entry, (_, stream) => stream.on('data', print)));
      zip.readEntry();`,
  },
  'unzipper@0.10': {
    file: zipFile,
    code: `const { openUnzipper } = await import('@core/adapters/unzipper');
      const { files } = await openUnzipper(await open(url));
      print(await files[0].buffer());`,
  },
  'geotiff@2': {
    file: () => Buffer.from(writeArrayBuffer([...Buffer.from('abcd')], { width: 2, height: 2 })),
    code: `const { toGeotiffSource } = await import('@core/adapters/geotiff');
      const { GeoTIFF } = await import('geotiff');
      const tiff = await GeoTIFF.fromSource(toGeotiffSource(await open(url)));
      print((await (await tiff.getImage()).readRasters())[0]);`,
  },
  'pmtiles@3': {
    file: pmtilesFile,
    code: `const { toPmtilesSource } = await import('@core/adapters/pmtiles');
      const { PMTiles } = await import('pmtiles');
      print((await new PMTiles(toPmtilesSource(await open(url), url)).getZxy(0, 0, 0)).data);`,
  },
};

describe('in a project that already has', () => {
  let server;
  useServer((started) => (server = started));

  async function assertWorks(project, { file, code }, node = process.execPath) {
    project.write(
      'use.js',
      `import { open, readBytes } from '@core/readseeker';
      const url = '${server.put('/data', await file())}';
      const print = (bytes) => process.stdout.write(Buffer.from(bytes));
      ${code}`,
    );
    expect(await project.run([node, 'use.js'])).to.equal('abcd');
  }

  describe('older peers, the adapter', () => {
    const project = new Project();
    before(async () => {
      await project.install([...Object.keys(USES), 'strtok3@9']);
      await project.install(await allTarballs());
    });
    for (const [peer, use] of Object.entries(USES)) {
      it(`works with ${peer}`, () => assertWorks(project, use));
    }

    it('says that strtok3@9 is too old', async () => {
      project.write('old.js', "import '@core/adapters/strtok3';");
      const error = await rejection(project.run([process.execPath, 'old.js']));
      expect(error.message).to.include('This strtok3 is too old');
    });
  });

  it('undici 8, the adapter works on the Node 22 that it needs', async () => {
    const project = new Project();
    await project.install(['undici@8']);
    await project.install(await allTarballs());
    await assertWorks(project, USES['undici@6'], await installRuntime('node', NODE_VERSIONS[0]));
  });
});
