import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, collect, content, type Fault } from '@core/testing';
import { expect } from 'chai';
import { BIN, expectFailure, KIB, MIB, outcomeOf, useCli } from './run.js';

const SERVERS: Record<string, Fault> = {
  'with ranges': {},
  'without ranges': { ignoreRange: true },
  'without ranges or a length': { ignoreRange: true, chunked: true },
};

describe('readseeker cat URL', () => {
  const cli = useCli();

  for (const [kind, fault] of Object.entries(SERVERS)) {
    describe(`from a server ${kind}`, () => {
      beforeEach(() => {
        cli.server.faults = fault;
      });

      it('prints the whole file with one request', async () => {
        const { code, bytes, stderr } = await cli.run('cat', cli.server.url());
        assertBytes(bytes, content(0, MIB));
        expect([code, stderr, cli.server.log.length]).to.deep.equal([0, '', 1]);
      });

      const ranges: [string, number, number][] = [
        ['0-0', 0, 1],
        ['500000-500009', 500_000, 500_010],
        ['1000000-', 1_000_000, MIB],
        ['1048575-9999999', MIB - 1, MIB],
      ];
      for (const [range, start, end] of ranges) {
        it(`prints --range ${range}`, async () => {
          const { code, bytes } = await cli.run('cat', cli.server.url(), '--range', range);
          assertBytes(bytes, content(start, end));
          expect(code).to.equal(0);
          expect(cli.server.log).to.have.lengthOf(fault.ignoreRange || start === 0 ? 1 : 2);
        });
      }

      it('refuses a range that starts at the end', async () => {
        const outcome = await cli.run('cat', cli.server.url(), '-r', `${MIB}-`);
        expectFailure(outcome, `only ${MIB} bytes`);
      });

      it(`${fault.chunked ? 'refuses' : 'prints'} the last N bytes`, async () => {
        const outcome = await cli.run('cat', cli.server.url(), '--range', '-500');
        if (fault.chunked) expectFailure(outcome, 'needs the size');
        else assertBytes(outcome.bytes, content(MIB - 500, MIB));
      });

      it('prints an empty file', async () => {
        const outcome = await cli.run('cat', cli.server.url('/file?size=0'));
        expect(outcome).to.include({ code: 0, stdout: '', stderr: '' });
      });
    });
  }

  it('fetches little more than a range beyond 4 GiB', async () => {
    const url = cli.server.url('/big?size=5368709120');
    const { bytes } = await cli.run('cat', url, '--range=4294967290-4294967299');
    assertBytes(bytes, content(4_294_967_290, 4_294_967_300));
    expect(cli.server.bytesSent).to.equal(64 * KIB + 10);
  });

  it('resumes a cut body', async () => {
    cli.server.inject({ cut: { after: 1000, by: 'end' } });
    const { bytes } = await cli.run('cat', cli.server.url(), '--range', '0-');
    assertBytes(bytes, content(0, MIB));
  });

  it('fails, having printed only the old version, if the file is replaced', async () => {
    cli.server.inject({ cut: { after: 1000, by: 'reset' } });
    cli.server.faults = () => {
      cli.server.replace();
    };
    const { code, bytes } = await cli.run('cat', cli.server.url());
    assertBytes(bytes, content(0, bytes.length));
    expect([code, bytes.length <= 1000]).to.deep.equal([1, true]);
  });

  it('exits quietly, and stops fetching, when its reader leaves', async () => {
    const child = cli.start('cat', cli.server.url('/big?size=5368709120'));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect(await outcomeOf(child)).to.include({ code: 0, stderr: '' });
    expect(cli.server.bytesSent).to.be.below(64 * MIB);
  });

  it('fails in one line when stdout cannot be written', async () => {
    const path = join(cli.folder, 'read-only');
    writeFileSync(path, '');
    const descriptor = openSync(path, 'r');
    const child = spawn(process.execPath, [BIN, 'cat', cli.server.url()], {
      env: {},
      stdio: ['ignore', descriptor, 'pipe'],
    });
    closeSync(descriptor);
    const [[code], stderr] = await Promise.all([once(child, 'close'), collect(child.stderr!)]);
    expect(Buffer.from(stderr).toString()).to.match(/^readseeker: EBADF.*\n$/);
    expect(code).to.equal(1);
  });

  it('finishes a --range after a cut by a server without ranges', async () => {
    cli.server.inject({ ignoreRange: true, cut: { after: 500_000, by: 'reset' } });
    cli.server.faults = { ignoreRange: true };
    const { bytes } = await cli.run('cat', cli.server.url(), '--range', '400000-599999');
    assertBytes(bytes, content(400_000, 600_000));
  });
});
