import type { ChildProcess } from 'node:child_process';

/** Sends a message to a forked process and resolves to its reply. Ask one thing at a time. */
export function ask<Reply>(child: ChildProcess, message: object): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error(`${child.spawnargs.join(' ')} has exited.`));
    child.once('exit', onExit).once('message', (reply) => {
      child.off('exit', onExit);
      resolve(reply as Reply);
    });
    child.send(message);
  });
}
