// Runs the samples of docs/parsers.md, as they stand, with the real parsers.
import { type RangeServer, rejection, startServer } from '@core/testing';
import { expect } from 'chai';
import { compile, execute, type Program } from '../docs/programs.js';
import { samplesTestedBy } from '../docs/samples.js';
import { makeArrowFile, makeBam, makeVideo, makeZarrZip } from './parser-files.js';

const EXPECTED = {
  mediabunny: { path: '/video.mp4', output: '320x240, 10 s' },
  'mediainfo.js': { path: '/video.mp4', output: 'MPEG-4 Visual, 320x240, 250 frames' },
  'Apache Arrow': { path: '/table.arrow', output: '25000 rows, starting with {"id":2475000}' },
  '@gmod/bam': {
    path: '/reads.bam',
    output: 'r15625 at 2000000, r15626 at 2000128, r15627 at 2000256',
  },
  'Zarr in a zip': { path: '/climate.zarr.zip', output: '1536x1536: 1075700, 1075701, 1075702' },
};

describe('the recipes for parsers', () => {
  const samples = samplesTestedBy(import.meta.filename);
  let server: RangeServer;
  let files: Record<string, Uint8Array>;
  let programs: Program[];

  before(async () => {
    server = await startServer();
    const { bam, index } = makeBam();
    files = {
      '/video.mp4': makeVideo(),
      '/table.arrow': makeArrowFile(),
      '/reads.bam': bam,
      '/reads.bam.bai': index,
      '/climate.zarr.zip': await makeZarrZip(),
    };
    for (const [path, bytes] of Object.entries(files)) server.put(path, bytes);
    programs = await compile(samples, { 'https://example.com': server.url('') });
  });
  beforeEach(() => {
    server.faults = {};
    server.log.length = 0;
  });
  after(() => server.close());

  samples.forEach(({ heading }, index) => {
    const { path, output } = EXPECTED[heading];

    it(`${heading} gives the right answer from a small part of the file`, async () => {
      expect((await execute(programs[index])).trim()).to.equal(output);
      expect(server.bytesSent).to.be.below(files[path].length / 4);
      expect(server.log.length).to.be.at.most(8);
    });

    it(`${heading} fails with our error if the file is replaced after it was opened`, async () => {
      server.faults = () => {
        if (server.log.filter(({ url }) => url === path).length === 2) server.replace();
        return {};
      };
      expect(String(await rejection(execute(programs[index])))).to.include('The file has changed');
    });
  });
});
