import { commandOf, type Invocation, parseCommandLine } from './command-line.js';
import type { CommandName } from './commands.js';
import { codeOf, report, UsageError } from './errors.js';
import { print } from './output.js';
import type { Session } from './session.js';

interface Command {
  /** Throws, or resolves to the exit code if it has reported its failures itself. */
  run(invocation: Invocation, session: Session): Promise<number | void>;
}

/** Imports are most of a short run's time, so each command brings only its own. */
const MODULES: Record<CommandName, () => Promise<Command>> = {
  info: () => import('./commands/info.js'),
  ls: () => import('./commands/ls.js'),
  cat: () => import('./commands/cat.js'),
  extract: () => import('./commands/extract.js'),
  index: () => import('./commands/index.js'),
  get: () => import('./commands/get.js'),
  tail: () => import('./commands/tail.js'),
  proxy: () => import('./commands/proxy.js'),
};

/** Runs a command line, and resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  let session: Session | undefined;
  try {
    const invocation = parseCommandLine(args);
    if (typeof invocation === 'string') {
      await print(invocation);
      return 0;
    }
    const [command, { Session }] = await Promise.all([
      MODULES[invocation.command](),
      import('./session.js'),
    ]);
    session = new Session(invocation);
    return (await command.run(invocation, session)) ?? 0;
  } catch (error) {
    // Whoever reads our output, such as `head`, has all that it wants.
    if (codeOf(error) === 'EPIPE') return 0;
    if (error instanceof UsageError) {
      const command = commandOf(args);
      await report(`${error.message} See readseeker ${command ? `${command} ` : ''}--help.`);
      return 2;
    }
    await report(error);
    return 1;
  } finally {
    await session?.close();
  }
}
