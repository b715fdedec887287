import { withoutStatus } from './output.js';

/** Asks on the terminal, and shows nothing of what is typed. Gives `undefined` without a terminal. */
export async function askPassword(): Promise<string | undefined> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return undefined;
  const { createInterface } = await import('node:readline');
  return withoutStatus(async () => {
    // It turns the terminal's echo off, and has no output of its own to echo to.
    const lines = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
    process.stderr.write('Password: ');
    const answer = await new Promise<string | undefined>((resolve) => {
      const giveUp = (): void => resolve(undefined);
      lines.on('line', resolve).on('close', giveUp);
      // With the echo off, Ctrl-C is only a key. It ends the run, and is no answer.
      lines.on('SIGINT', () => {
        lines.off('close', giveUp).close();
        process.stderr.write('\n');
        process.kill(process.pid, 'SIGINT');
      });
    });
    lines.close();
    process.stderr.write('\n');
    return answer || undefined;
  });
}
