import { RangeRequestsNotSupportedError } from '@core/readseeker';
import { warn } from './output.js';
import { printable } from './text.js';

/** The command line is wrong, so nothing was tried. */
export class UsageError extends Error {
  constructor(message: string) {
    super(`${message} See readseeker --help.`);
  }
}

/** The library's messages advise programmers, and name its options in backticks. */
const REWORDINGS: [RegExp, string][] = [
  [/`idleTimeout`/, '--timeout'],
  [/`validate`/, '--validate'],
  [/(?<=\. )[^.]*`(singleRequest|size)`[^.]*\.$/, 'Download it with readseeker get.'],
  [/(?<=\.) [^.]*`[\w()]+`[^.]*\.$/, ''],
];

/** What went wrong, with advice that applies here, and with no URL's login or query. */
export function explain(error: unknown): string {
  if (error instanceof RangeRequestsNotSupportedError) {
    return 'The server does not answer range requests. Download the file with readseeker get.';
  }
  let message = error instanceof Error ? error.message : String(error);
  for (const [advice, ours] of REWORDINGS) message = message.replace(advice, ours);
  return message.replace(/(https?:\/\/)(?:[^\s/]*@)?([^\s?#]*)\S*/gi, '$1$2');
}

/** Prints one line on stderr. */
export function report(error: unknown): Promise<void> {
  return warn(`readseeker: ${printable(explain(error))}`);
}
