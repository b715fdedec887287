import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { MIB, outcomeOf, until, useCli } from './run.js';

const SIZE = 2 * MIB;
const PARTIAL_FILES = ['a.bin.readseeker.json', 'a.bin.readseeker.part'];
const KEPT =
  /^readseeker: Kept [\d.]+ \w+ of 2\.0 MiB in a\.bin\.readseeker\.part\. Run the same command to resume\.\n/;

describe('readseeker get, when it is stopped', () => {
  const cli = useCli();
  const url = () => cli.server.url(`/a.bin?size=${SIZE}`);
  const files = () => readdirSync(cli.folder).sort();
  const expectWhole = () => {
    expect(files()).to.deep.equal(['a.bin']);
    assertBytes(readFileSync(join(cli.folder, 'a.bin')), content(0, SIZE, cli.server.version));
  };

  function failHalfWay(...options: string[]) {
    cli.server.inject({ cut: { after: MIB, by: 'end' } });
    return cli.run('get', url(), '--retries', '0', ...options);
  }

  it('says what it kept, and then what it resumed, and fetches only the rest', async () => {
    const failed = await failHalfWay();
    expect(failed.stderr).to.match(KEPT);
    expect([failed.code, files()]).to.deep.equal([1, PARTIAL_FILES]);

    cli.server.log.length = 0;
    const { code, stderr } = await cli.run('get', url());
    expect(stderr).to.equal('readseeker: Resuming with 1.0 MiB of 2.0 MiB already here.\n');
    expect(code).to.equal(0);
    expect(cli.server.bytesSent).to.be.below(1.1 * MIB);
    expectWhole();
  });

  it('says why it starts afresh when the file was replaced', async () => {
    await failHalfWay();
    cli.server.replace();
    const { stderr } = await cli.run('get', url());
    expect(stderr).to.match(/^readseeker: The file on the server is not .* Starting afresh\.\n$/);
    expectWhole();
  });

  it('neither keeps nor uses a partial file with --no-resume', async () => {
    expect(await failHalfWay('--no-resume')).to.include({ code: 1 });
    expect(files()).to.deep.equal([]);

    await failHalfWay();
    cli.server.log.length = 0;
    expect(await cli.run('get', url(), '--no-resume')).to.include({ code: 0, stderr: '' });
    expect(cli.server.bytesSent).to.equal(SIZE);
    expectWhole();
  });

  it('prints only the error with -q', async () => {
    expect((await failHalfWay('-q')).stderr).to.match(/^readseeker: [^K].*\n$/);
    expect(await cli.run('get', url(), '-q')).to.include({ code: 0, stdout: '', stderr: '' });
    expectWhole();
  });

  it('says once that it waits out an outage', async () => {
    const down = Array.from({ length: 4 }, () => ({ reset: true }));
    cli.server.inject({ cut: { after: MIB, by: 'end' } }, ...down);
    const { code, stderr } = await cli.run('get', url(), '--retries', '1');
    expect(stderr.match(/^readseeker: Waiting for the server/gm)).to.have.lengthOf(1);
    expect(code).to.equal(0);
    expectWhole();
  });

  async function interrupt(signal: NodeJS.Signals, ...options: string[]) {
    cli.server.inject({ cut: { after: MIB, by: 'stall' } });
    const child = cli.start('get', url(), ...options);
    const partial = join(cli.folder, PARTIAL_FILES[1]);
    await until(() => (statSync(partial, { throwIfNoEntry: false })?.size ?? 0) >= MIB);
    child.kill(signal);
    return outcomeOf(child);
  }

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    it(`leaves nothing after ${signal} with --no-resume, and dies of it`, async () => {
      expect(await interrupt(signal, '--no-resume')).to.include({ signal, stderr: '' });
      expect(files()).to.deep.equal([]);
    });
  }

  it('keeps its progress after SIGTERM, and dies of it', async () => {
    const { signal, stderr } = await interrupt('SIGTERM');
    expect(stderr).to.match(KEPT);
    expect([signal, files()]).to.deep.equal(['SIGTERM', PARTIAL_FILES]);
    expect((await cli.run('get', url())).stderr).to.include('Resuming');
    expectWhole();
  });
});
