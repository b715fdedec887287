import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, content, quirks } from '@core/testing';
import { expect } from 'chai';
import { MIB, useCli } from './run.js';

const SIZE = 4 * MIB;
const SERVERS = {
  'sends slices with no label': quirks.unlabelledSlices,
  'echoes the request as the size': quirks.echoedSize,
  'refuses any range': () => quirks.refusesRanges(403),
  'sends each range one byte short': quirks.oneByteShort,
  'moves its date': quirks.movingDate,
  'lets a link work once': quirks.oneUseLink,
};

describe('readseeker on odd servers', () => {
  const cli = useCli();
  const url = () => cli.server.url(`/a?size=${SIZE}`);

  for (const [habit, quirk] of Object.entries(SERVERS)) {
    describe(`on one that ${habit}`, () => {
      beforeEach(() => {
        cli.server.faults = quirk();
      });

      it('saves the whole file', async () => {
        expect(await cli.run('get', url())).to.include({ code: 0, stderr: '' });
        assertBytes(readFileSync(join(cli.folder, 'a')), content(0, SIZE));
      });

      it('prints the whole file', async () => {
        assertBytes((await cli.run('cat', url())).bytes, content(0, SIZE));
      });

      if (quirk === quirks.oneUseLink) return;

      it('prints the whole file with --cache', async () => {
        assertBytes((await cli.run('cat', url(), '--cache', 'kept')).bytes, content(0, SIZE));
      });

      it('prints a range', async () => {
        const { bytes, stderr } = await cli.run('cat', url(), '-r', '500000-500009');
        expect(stderr).to.equal('');
        assertBytes(bytes, content(500_000, 500_010));
      });
    });
  }
});
