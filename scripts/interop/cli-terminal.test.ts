import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { useCli } from '../../packages/cli/test/run.js';
import { onTerminal } from './cli-terminal.js';

const SIZE = 5_000_000;

describe('readseeker on a terminal', () => {
  const cli = useCli();

  describe('get', () => {
    const get = () => `get '${cli.server.url(`/a.bin?size=${SIZE}`)}' -c 1`;

    it('redraws one line as the bytes come, and erases it at the end', async () => {
      cli.server.faults = { trickle: { bytes: 250_000, ms: 50 } };
      const { code, frames } = await onTerminal(cli, get());
      expect(frames.splice(-2)).to.deep.equal(['', 'Saved a.bin (4.8 MiB)\r\n']);
      const percents = frames.map((frame) => Number(/^\[#*\.*\] +(\d+)% /.exec(frame)?.[1]));
      expect(percents).to.deep.equal(percents.toSorted((a, b) => a - b));
      expect(percents.filter((percent) => percent > 0 && percent < 100)).not.to.have.lengthOf(0);
      expect(code).to.equal(0);
    });

    it('draws nothing with -q', async () => {
      cli.server.faults = { trickle: { bytes: 1_000_000, ms: 50 } };
      expect(await onTerminal(cli, `${get()} -q`)).to.deep.include({ code: 0, frames: [''] });
    });

    it('fits a narrow terminal, and leaves no file after Ctrl-C with --no-resume', async () => {
      cli.server.faults = { cut: { after: SIZE / 2, by: 'stall' } };
      const { code, frames } = await onTerminal(cli, `${get()} --no-resume`, {
        columns: 30,
        cue: /[45]\d%/,
      });
      for (const frame of frames.slice(0, -1)) expect(frame).to.have.lengthOf.below(30);
      expect([code, readdirSync(cli.folder)]).to.deep.equal([130, []]);
    });

    it('says on a line of its own what Ctrl-C kept, and resumes from there', async () => {
      cli.server.inject({ cut: { after: SIZE / 2, by: 'stall' } });
      const stopped = await onTerminal(cli, get(), { cue: /50%/ });
      expect(stopped.frames.at(-1)).to.match(/^readseeker: Kept 2\.4 MiB of 4\.8 MiB .*\r\n$/);
      expect(stopped.code).to.equal(130);

      cli.server.log.length = 0;
      expect((await onTerminal(cli, get())).screen).to.match(/^readseeker: Resuming with 2\.4 MiB/);
      assertBytes(readFileSync(join(cli.folder, 'a.bin')), content(0, SIZE));
      expect(cli.server.bytesSent).to.be.below(0.51 * SIZE);
    });

    it('shows the bytes so far when the size is unknown', async () => {
      cli.server.faults = {
        ignoreRange: true,
        chunked: true,
        cut: { after: 2 ** 20, by: 'stall' },
      };
      const { frames } = await onTerminal(cli, get(), { cue: /1\.0 MiB {2}/ });
      expect(frames.at(-3)).to.match(/^1\.0 MiB {2}[\d.]+ \w+\/s$/);
    });
  });

  describe('during slow work', () => {
    const cue = /KiB\/s/;
    let url: string;
    beforeEach(() => {
      const script = 'head -c 400000 /dev/urandom > a; echo b > b; tar cz a b';
      url = cli.server.put('/a.tgz', execFileSync('sh', ['-c', script], { cwd: cli.folder }));
      cli.server.faults = { trickle: { bytes: 20_000, ms: 50 } };
    });

    for (const words of [
      'cat URL > out',
      'cat URL b',
      'ls URL',
      'index URL',
      'extract URL -d in',
    ]) {
      it(`${words} shows progress, and erases it`, async () => {
        const { code, screen, frames } = await onTerminal(cli, words.replace('URL', url));
        expect(frames.join()).to.match(cue);
        expect(screen).not.to.match(cue);
        expect(code).to.equal(0);
      });
    }

    it('does not draw over an unfinished line of output', async () => {
      cli.server.faults = { trickle: { bytes: 1, ms: 300 } };
      const { frames } = await onTerminal(cli, `cat ${cli.server.put('/t', Buffer.from('abcd'))}`);
      expect(frames.at(-1)).to.equal('abcd');
    });

    it('says at once that a failed request is tried again', async () => {
      cli.server.inject({ status: 502 });
      const { screen } = await onTerminal(cli, `info ${cli.server.url('/a?size=1')}`);
      expect(screen).to.match(/^readseeker: 502 .* Trying again\.\r\n/);
    });
  });

  describe('cat and tail', () => {
    const BINARY = 'PK\x03\x04\0\0';
    const urlOf = (text: string) => cli.server.put('/a', Buffer.from(text));

    it('print text, colours included', async () => {
      const outcome = await onTerminal(cli, `cat ${urlOf('é\t\x1b[1mb\n')}`);
      expect(outcome).to.include({ code: 0, screen: 'é\t\x1b[1mb\r\n' });
    });

    for (const command of ['cat', 'tail']) {
      it(`${command} prints binary data only with --force`, async () => {
        const { code, screen } = await onTerminal(cli, `${command} ${urlOf(BINARY)}`);
        expect(screen).to.match(/^readseeker: This is binary data.*--force\.\r\n$/);
        expect(code).to.equal(1);
        const forced = await onTerminal(cli, `${command} ${urlOf(BINARY)} --force`);
        expect(forced).to.include({ code: 0, screen: BINARY });
      });
    }

    it('stop before binary data that follows a lot of text', async () => {
      const { code, screen } = await onTerminal(cli, `cat ${urlOf('a'.repeat(300_000) + BINARY)}`);
      expect([code, screen.includes('\0')]).to.deep.equal([1, false]);
    });

    it('write binary data to a file', async () => {
      expect(await onTerminal(cli, `cat ${urlOf(BINARY)} > out`)).to.include({
        code: 0,
        screen: '',
      });
      expect(readFileSync(join(cli.folder, 'out'), 'latin1')).to.equal(BINARY);
    });
  });
});
