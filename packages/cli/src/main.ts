import { type CommandName, type Invocation, parseCommandLine } from './command-line.js';
import { cat } from './commands/cat.js';
import { get } from './commands/get.js';
import { info } from './commands/info.js';
import { ls } from './commands/ls.js';
import { report, UsageError } from './errors.js';
import { print, warn } from './output.js';
import { Session } from './session.js';

/** A command throws, or resolves to its exit code if it has reported its failures itself. */
type Command = (invocation: Invocation, session: Session) => Promise<number | void>;

const COMMANDS: Record<CommandName, Command> = { info, ls, cat, get };

/** Runs a command line, and resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  let session: Session | undefined;
  let invocation: Invocation | undefined;
  try {
    const parsed = parseCommandLine(args);
    if (typeof parsed === 'string') return await print(parsed).then(() => 0);
    invocation = parsed;
    session = new Session(invocation);
    return (await COMMANDS[invocation.command](invocation, session)) ?? 0;
  } catch (error) {
    // Whoever reads our output, such as `head`, has all that it wants.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return 0;
    await report(error);
    return error instanceof UsageError ? 2 : 1;
  } finally {
    if (session && invocation?.stats) await warn(session.stats(invocation.json));
  }
}
