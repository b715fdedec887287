import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { content, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { runExample } from './run.js';

/** Checks each printed read against the generated file, and gives the offsets. */
function checkedOffsets(stdout: string, size: number): number[] {
  return [...stdout.matchAll(/read at +(\d+): (\w*)/g)].map(([, offset, hex]) => {
    const expected = content(+offset, Math.min(+offset + 16, size));
    expect(hex).to.equal(Buffer.from(expected).toString('hex'));
    return +offset;
  });
}

describe('demo', () => {
  let server: RangeServer;
  useServer((started) => {
    server = started;
  });

  it('reads in 5 GiB and in a large zip on its own server, for a few requests', async () => {
    const size = 5 * 1024 ** 3;
    const { code, stdout } = await runExample('demo');
    expect(checkedOffsets(stdout, size)).to.deep.equal([0, size / 2, size / 2 + 16, size - 16]);

    const [, note] = /read notes\/(\d+)\.txt/.exec(stdout) ?? [];
    const hash = createHash('sha256').update(`This is note ${note}.\n`.repeat(200));
    expect(stdout).to.include('list: 2,000 files').and.include(hash.digest('hex'));
    expect(stdout.match(/In all: \d+/g)).to.deep.equal(['In all: 3', 'In all: 2']);
    expect(code).to.equal(0);
  });

  it("reports the requests that the user's server saw, and no secret", async () => {
    const size = 10_000_000;
    const { code, stdout } = await runExample('demo', server.url(`/a?size=${size}&key=hush`));
    expect(checkedOffsets(stdout, size)).to.have.lengthOf(4);
    const [, bytes] = /In all: 3 requests and ([\d,]+) bytes/.exec(stdout) ?? [];
    const sent = server.log.slice(0, 3).reduce((sum, { bytesSent }) => sum + bytesSent, 0);
    // The rest of a response that a seek left behind may never arrive.
    expect(Number(bytes.replaceAll(',', ''))).to.be.within(server.log[0].bytesSent + 48, sent);
    expect(stdout).to.include('It is not a zip.').and.not.include('hush');
    expect(code).to.equal(0);
  });

  for (const size of [0, 1, 20]) {
    it(`copes with a file of ${size} bytes`, async () => {
      const { code, stdout } = await runExample('demo', server.url(`/a?size=${size}`));
      expect(checkedOffsets(stdout, size)[0]).to.equal(0);
      expect(code).to.equal(0);
    });
  }

  it('copes with a short file of unstated length', async () => {
    server.faults = { ignoreRange: true, chunked: true };
    const { code, stdout } = await runExample('demo', server.url('/a?size=5'));
    expect(checkedOffsets(stdout, 5)).to.deep.equal([0]);
    expect(code).to.equal(0);
  });

  it('says in one line that a server has no ranges', async () => {
    server.faults = { ignoreRange: true };
    const { code, stderr } = await runExample('demo', server.url());
    expect(stderr).to.match(/^RangeRequestsNotSupportedError: .*does not answer range.*\n$/);
    expect(code).to.equal(1);
  });

  for (const argument of ['--help', 'archive.zip']) {
    it(`prints its usage for ${argument}`, async () => {
      const { code, stdout, stderr } = await runExample('demo', argument);
      expect([code, stdout]).to.deep.equal([2, '']);
      expect(stderr).to.match(/^Usage: npm run demo/);
    });
  }

  it('exits quietly when the reader of its output leaves', async () => {
    const child = spawn(process.execPath, ['packages/examples/dist/demo.js', server.url()]);
    child.stdout.destroy();
    const [[code], stderr] = await Promise.all([once(child, 'close'), text(child.stderr)]);
    expect([code, stderr]).to.deep.equal([0, '']);
  });
});
