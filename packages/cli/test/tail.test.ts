import { expect } from 'chai';
import { expectFailure, useCli } from './run.js';

const lines = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => `${from + index}\n`).join('');

describe('readseeker tail', () => {
  const cli = useCli();
  const tail = (text: string, ...options: string[]) =>
    cli.run('tail', cli.server.put('/app.log', Buffer.from(text)), ...options);

  const cases: [options: string[], text: string, expected: string][] = [
    [[], lines(1, 100_000), lines(99_991, 100_000)],
    [[], 'a\nb', 'a\nb'],
    [[], '', ''],
    [['-n', '2'], 'a\nb\nc', 'b\nc'],
    [['-n', '0'], 'a\n', ''],
    [['-n', '50000'], lines(1, 100_000), lines(50_001, 100_000)],
    [['-c', '3'], 'a\nb\nc', 'b\nc'],
    [['-c', '0'], 'a\n', ''],
    [['-n', '-1'], 'a\nb\n', 'b\n'],
    [['-n', '+0'], 'a\nb', 'a\nb'],
    [['-n', '+1'], 'a\nb', 'a\nb'],
    [['-n+2'], 'a\nb\nc', 'b\nc'],
    [['-n', '+3'], 'a\nb', ''],
    [['--lines=+90000'], lines(1, 100_000), lines(90_000, 100_000)],
    [['-c', '+1'], 'abc', 'abc'],
    [['-c', '+3'], 'abc', 'c'],
    [['-c', '+4'], 'abc', ''],
    [['-c', '+5'], 'abc', ''],
    [['-c', '+1M'], 'abc', ''],
    [['-c', '1K'], 'a'.repeat(2000), 'a'.repeat(1024)],
    [['--bytes', '99'], 'a\n', 'a\n'],
  ];
  for (const [options, text, stdout] of cases) {
    it(`prints the end of ${text.length} bytes with [${options.join(' ')}]`, async () => {
      expect(await tail(text, ...options)).to.include({ code: 0, stdout, stderr: '' });
    });
  }

  it('fetches only the end of a large file', async () => {
    await tail(lines(1, 300_000));
    expect(cli.server.bytesSent).to.be.below(200_000);
  });

  it('fails at once for a file that is not there, even with -f', async () => {
    cli.server.faults = { status: 404 };
    expectFailure(await tail('', '-f'), '404 Not Found');
  });

  for (const chunked of [false, true]) {
    it(`advises cat for a server with no ranges${chunked ? ' or length' : ''}`, async () => {
      cli.server.faults = { ignoreRange: true, chunked };
      expectFailure(await tail(lines(1, 100_000)), 'readseeker cat URL | tail');
    });
  }

  it('follows from line N, past a stale copy and through a rotation', async () => {
    const polls = ['a\nb\nc\n', 'a\n', 'a\nb\nc\nd\n', 'x\n', 'x\n'];
    cli.server.faults = () => {
      const text = polls.shift();
      if (text === undefined) return { status: 403 };
      cli.server.replace(text === 'a\n' ? { lastModified: new Date(0).toUTCString() } : {});
      cli.server.put('/app.log', Buffer.from(text));
      return {};
    };
    const { stdout, stderr } = await tail('', '-fn', '+2', '--interval', '0.001');
    expect(stdout).to.equal('b\nc\nd\nx\n');
    expect(stderr).to.match(/^readseeker: The file was rotated.*\nreadseeker: 403.*\n$/);
  });

  it('takes lines or bytes, not both', async () => {
    expectFailure(await tail('', '-n', '1', '-c', '1'), 'not both', 2);
  });
});
