import { type FollowOptions, follow } from '@core/download/follow';
import {
  ContentHasChangedError,
  NoContentLengthError,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import type { Invocation } from '../command-line.js';
import { writeContent } from '../content-output.js';
import { report, UsageError } from '../errors.js';
import { reportOutage } from '../notices.js';
import type { Flags } from '../options.js';
import type { Session } from '../session.js';
import { parseTarget, publicName } from '../target.js';

const NEWLINE = 0x0a;
/** It stands for a local file, and no request leaves the process. */
const LOCAL_URL = 'http://localhost/local-file';
const NO_RANGES =
  'The server cannot send just the end of the file. Use readseeker cat URL | tail instead.';

export async function run({ operands, flags }: Invocation, session: Session): Promise<void> {
  const target = parseTarget(operands[0]);
  if (flags.bytes && flags.lines) throw new UsageError('Give --lines or --bytes, not both.');

  let linesToSkip = flags.lines && 'skip' in flags.lines ? flags.lines.skip : 0;
  const onRotation = (): void => {
    linesToSkip = 0;
    void report('The file was rotated or truncated. Following the new one from its start.');
  };
  const chunks = follow('url' in target ? target.url : LOCAL_URL, {
    ...session.options,
    ...('path' in target && {
      fetch: await (await import('../local-fetch.js')).localFetch(target.path),
    }),
    ...startOf(flags),
    stopAtEnd: !flags.follow,
    interval: flags.interval,
    onRotation: flags.follow && onRotation,
    onEvent(event) {
      session.observe(event);
      if (event.type !== 'waiting' || flags.quiet) return;
      if ('url' in target) reportOutage(event);
      else if (event.waited === 0)
        void report(`Cannot open ${publicName(target)}. Waiting for it.`);
    },
  });

  let hasPrinted = false;
  try {
    for await (let chunk of chunks) {
      for (; linesToSkip > 0 && chunk.includes(NEWLINE); linesToSkip--) {
        chunk = chunk.subarray(chunk.indexOf(NEWLINE) + 1);
      }
      if (linesToSkip > 0) continue;
      await writeContent([chunk], flags.force);
      hasPrinted = true;
    }
  } catch (error) {
    if (error instanceof RangeRequestsNotSupportedError || error instanceof NoContentLengthError) {
      throw new Error(NO_RANGES, { cause: error });
    }
    // As for tail(1), -c +N beyond the end prints nothing.
    const isBeyondEnd = flags.bytes && 'skip' in flags.bytes && !hasPrinted;
    if (!(isBeyondEnd && error instanceof ContentHasChangedError)) throw error;
  }
}

function startOf({ bytes, lines = { last: 10 } }: Flags): Pick<FollowOptions, 'start' | 'lines'> {
  if (!bytes) return 'last' in lines ? { lines: lines.last } : { start: 0 };
  if ('skip' in bytes) return { start: bytes.skip };
  return { start: bytes.last === 0 ? 'end' : -bytes.last };
}
