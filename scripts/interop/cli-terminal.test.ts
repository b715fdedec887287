// The command on a pseudo-terminal, which util-linux's `script` provides.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { BIN, useCli } from '../../packages/cli/test/run.js';

const SIZE = 5_000_000;
const CTRL_C = '\x03';

describe('readseeker on a terminal', () => {
  const cli = useCli();

  /** Runs shell words after `readseeker`, and types `keys` once `cue` is on the screen. */
  async function onTerminal(
    words: string,
    { columns = 80, cue = undefined as RegExp | undefined, keys = CTRL_C } = {},
  ) {
    const command = `stty cols ${columns}; exec "$NODE" "$BIN" ${words}`;
    const env = { PATH: process.env.PATH, TERM: 'xterm', NODE: process.execPath, BIN, ...cli.env };
    const child = spawn('script', ['-qec', command, '/dev/null'], { cwd: cli.folder, env });
    let screen = '';
    child.stdout.on('data', (data) => {
      screen += data;
      if (!cue?.test(screen)) return;
      cue = undefined;
      child.stdin.write(keys);
    });
    const [code] = await once(child, 'close');
    // Each frame starts at the left margin and ends by erasing the rest of the line.
    const frames = screen.split('\x1b[K').map((frame) => frame.replace(/^\r/, ''));
    return { code, screen, frames };
  }

  describe('get', () => {
    const get = () => `get '${cli.server.url(`/a.bin?size=${SIZE}`)}' -c 1`;

    it('redraws one line as the bytes come, and erases it at the end', async () => {
      cli.server.faults = { trickle: { bytes: 250_000, ms: 50 } };
      const { code, frames } = await onTerminal(get());
      expect(frames.splice(-2)).to.deep.equal(['', 'Saved a.bin (4.8 MiB)\r\n']);
      const percents = frames.map((frame) => Number(/^\[#*\.*\] +(\d+)% /.exec(frame)?.[1]));
      expect(percents).to.deep.equal(percents.toSorted((a, b) => a - b));
      expect(percents.filter((percent) => percent > 0 && percent < 100)).not.to.have.lengthOf(0);
      expect(code).to.equal(0);
    });

    it('draws nothing with -q', async () => {
      cli.server.faults = { trickle: { bytes: 1_000_000, ms: 50 } };
      expect(await onTerminal(`${get()} -q`)).to.include({ code: 0, screen: '' });
    });

    it('fits a narrow terminal, and leaves no file after Ctrl-C with --no-resume', async () => {
      cli.server.faults = { cut: { after: SIZE / 2, by: 'stall' } };
      const { code, frames } = await onTerminal(`${get()} --no-resume`, {
        columns: 30,
        cue: /[45]\d%/,
      });
      for (const frame of frames.slice(0, -1)) expect(frame).to.have.lengthOf.below(30);
      expect([code, readdirSync(cli.folder)]).to.deep.equal([130, []]);
    });

    it('says on a line of its own what Ctrl-C kept, and resumes from there', async () => {
      cli.server.inject({ cut: { after: SIZE / 2, by: 'stall' } });
      const stopped = await onTerminal(get(), { cue: /50%/ });
      expect(stopped.frames.at(-1)).to.match(/^readseeker: Kept 2\.4 MiB of 4\.8 MiB .*\r\n$/);
      expect(stopped.code).to.equal(130);

      cli.server.log.length = 0;
      expect((await onTerminal(get())).screen).to.match(/^readseeker: Resuming with 2\.4 MiB/);
      assertBytes(readFileSync(join(cli.folder, 'a.bin')), content(0, SIZE));
      expect(cli.server.bytesSent).to.be.below(0.51 * SIZE);
    });

    it('shows the bytes so far when the size is unknown', async () => {
      cli.server.faults = {
        ignoreRange: true,
        chunked: true,
        cut: { after: 2 ** 20, by: 'stall' },
      };
      const { frames } = await onTerminal(get(), { cue: /1\.0 MiB {2}/ });
      expect(frames.at(-3)).to.match(/^1\.0 MiB {2}[\d.]+ \w+\/s$/);
    });
  });

  describe('cat and tail', () => {
    const BINARY = 'PK\x03\x04\0\0';
    const urlOf = (text: string) => cli.server.put('/a', Buffer.from(text));

    it('print text, colours included', async () => {
      const outcome = await onTerminal(`cat ${urlOf('é\t\x1b[1mb\n')}`);
      expect(outcome).to.include({ code: 0, screen: 'é\t\x1b[1mb\r\n' });
    });

    for (const command of ['cat', 'tail']) {
      it(`${command} prints binary data only with --force`, async () => {
        const { code, screen } = await onTerminal(`${command} ${urlOf(BINARY)}`);
        expect(screen).to.match(/^readseeker: This is binary data.*--force\.\r\n$/);
        expect(code).to.equal(1);
        const forced = await onTerminal(`${command} ${urlOf(BINARY)} --force`);
        expect(forced).to.include({ code: 0, screen: BINARY });
      });
    }

    it('stop before binary data that follows a lot of text', async () => {
      const { code, screen } = await onTerminal(`cat ${urlOf('a'.repeat(300_000) + BINARY)}`);
      expect([code, screen.includes('\0')]).to.deep.equal([1, false]);
    });

    it('write binary data to a file', async () => {
      expect(await onTerminal(`cat ${urlOf(BINARY)} > out`)).to.include({ code: 0, screen: '' });
      expect(readFileSync(join(cli.folder, 'out'), 'latin1')).to.equal(BINARY);
    });
  });
});
