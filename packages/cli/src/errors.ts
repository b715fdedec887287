import { printable } from '@core/archive/printable';
import { printResult, warn } from './output.js';
import { toJson } from './text.js';

/** The command line is wrong, so nothing was tried. */
export class UsageError extends Error {}

/** The libraries advise programmers, and name their options in backticks. These are our words. */
const OPTION_WORDS = new Map([
  ['encoding', '--encoding'],
  ['idleTimeout', '--timeout'],
  ['index', '--index'],
  ['maxDirectoryBytes', '--max-listing'],
  ['retries', '--retries'],
  ['rootfs', '--rootfs'],
  ['storeTimeout', 'limit'],
  ['validate', '--validate'],
]);
/** For these, the whole sentence gives way to ours. Advice on any other option is left out. */
const ADVICE = new Map([
  ['agent', 'To trust a private CA, set NODE_EXTRA_CA_CERTS.'],
  ['keepEncoding', 'readseeker get saves the stored bytes.'],
  ['overwrite', 'Use --force to overwrite it.'],
  ['password', 'Pass --password, or set READSEEKER_PASSWORD.'],
  ['resume: false', 'To discard the partial file and save what came, pass --no-resume.'],
  ['singleRequest', 'To read it without range requests, use readseeker get.'],
]);

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** What went wrong, with advice that applies here. */
export function explain(error: unknown): string {
  const [cause, ...advice] = sentencesOf(error);
  return [cause, ...advice.flatMap(forTheCommandLine)].join(' ');
}

/** What went wrong, in one sentence with no advice. */
export function describe(error: unknown): string {
  const [cause = ''] = sentencesOf(error);
  return cause.replace(/\.?$/, '.');
}

/** The sentences of an error's message, with no URL's login or query. */
function sentencesOf(error: unknown): string[] {
  return (error instanceof Error ? error.message : String(error))
    .replace(/`(\w+)`/g, (quoted, name: string) => OPTION_WORDS.get(name) ?? quoted)
    .replace(/([a-z]+:\/\/)(?:[^\s/]*@)?([^\s?#]*)\S*/gi, '$1$2')
    .split(/(?<=\.) (?=[A-Z])/);
}

function forTheCommandLine(sentence: string): string | never[] {
  const [, option] = /`([^`]+)`/.exec(sentence) ?? [];
  return option === undefined ? sentence : (ADVICE.get(option) ?? []);
}

/** Prints a failure or a notice as one line on stderr. */
export function report(error: unknown): Promise<void> {
  return warn(`readseeker: ${printable(explain(error))}`);
}

/** With --json, a URL that failed has its line on stdout too. `url` must be safe to show. */
export async function reportUrlFailure(url: string, error: unknown, json = false): Promise<void> {
  const facts = { code: codeOf(error), message: explain(error) };
  if (json) await printResult(toJson({ url, error: facts }));
  await report(error);
}
