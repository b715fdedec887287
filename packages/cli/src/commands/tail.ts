import { follow } from '@core/download/follow';
import {
  ContentHasChangedError,
  NoContentLengthError,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import { type Invocation, parseUrl } from '../command-line.js';
import { writeContent } from '../content-output.js';
import { report, UsageError } from '../errors.js';
import { reportOutage } from '../outage.js';
import type { Session } from '../session.js';

const NO_RANGES =
  'The server cannot send just the end of the file. Use readseeker cat URL | tail instead.';

type Place = { start: number | 'end' } | { lines: number };

export async function run({ operands, flags }: Invocation, session: Session): Promise<void> {
  const url = parseUrl(operands[0]);
  const { bytes, lines } = flags;
  if (bytes !== undefined && lines !== undefined) {
    throw new UsageError('Give --lines or --bytes, not both.');
  }

  const printFrom = (place: Place): Promise<void> => {
    const chunks = follow(url, {
      ...session.options,
      ...place,
      stopAtEnd: !flags.follow,
      interval: flags.interval,
      onEvent(event) {
        session.count(event);
        if (event.type === 'waiting') reportOutage(event);
      },
    });
    return writeContent(chunks, flags.force);
  };

  let place = bytes === undefined ? { lines: lines ?? 10 } : lastBytes(bytes);
  while (true) {
    try {
      return await printFrom(place);
    } catch (error) {
      if (
        error instanceof RangeRequestsNotSupportedError ||
        error instanceof NoContentLengthError
      ) {
        throw new Error(NO_RANGES, { cause: error });
      }
      if (!flags.follow || !(error instanceof ContentHasChangedError)) throw error;
      await report('The file was rotated or truncated. Following the new one from its start.');
      place = { start: 0 };
    }
  }
}

function lastBytes(count: number): Place {
  return { start: count === 0 ? 'end' : -count };
}
