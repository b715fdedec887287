// The command on a pseudo-terminal, which util-linux's `script` provides.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

const BIN = resolve('packages/cli/dist/bin.js');
const ERASE = '\x1b[K';
export const CTRL_C = '\x03';

/** Runs shell words after `readseeker`, and types `keys` once `cue` is on the screen. */
export async function onTerminal(
  cli: { folder: string; env: object },
  words: string,
  {
    columns = 80,
    cue,
    keys = CTRL_C,
  }: { columns?: number; cue?: RegExp | undefined; keys?: string } = {},
): Promise<{ code: number; screen: string; frames: string[] }> {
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
  const frames = screen.split(ERASE).map((frame) => frame.replace(/^\r/, ''));
  // A slow machine draws progress where a quick one does not, so `screen` is what is left at the end.
  const left = screen
    .split(ERASE)
    .map((frame, index, all) =>
      index < all.length - 1 ? frame.slice(0, frame.lastIndexOf('\r')) : frame,
    );
  return { code, screen: left.join(''), frames };
}
