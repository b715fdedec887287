// Turns arguments into an invocation. Any of them may be a secret, so no message repeats a value.
import { parseArgs } from 'node:util';
import type { Validate } from '@core/readseeker';
import { UsageError } from './errors.js';
import { HELP, VERSION } from './help.js';
import { parseRange, type RangeOption } from './range.js';

const OPTIONS = {
  range: { type: 'string', short: 'r' },
  output: { type: 'string', short: 'o' },
  concurrency: { type: 'string', short: 'c' },
  force: { type: 'boolean', short: 'f' },
  header: { type: 'string', short: 'H' },
  json: { type: 'boolean' },
  stats: { type: 'boolean' },
  retries: { type: 'string' },
  timeout: { type: 'string' },
  validate: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'V' },
} as const;

const COMMON_OPTIONS = ['header', 'stats', 'retries', 'timeout', 'validate'];
const SYNTAX = {
  info: { operands: 'URL...', most: Infinity, options: ['json'] },
  ls: { operands: 'URL', most: 1, options: ['json'] },
  cat: { operands: 'URL [ENTRY]', most: 2, options: ['range'] },
  get: { operands: 'URL', most: 1, options: ['json', 'output', 'concurrency', 'force'] },
};
const VALIDATE_LEVELS: readonly string[] = ['etag', 'last-modified', 'size', 'off'];

export type CommandName = keyof typeof SYNTAX;
type OptionName = keyof typeof OPTIONS;

export interface Invocation {
  command: CommandName;
  urls: [URL, ...URL[]];
  entry: string | undefined;
  range: RangeOption | undefined;
  output: string | undefined;
  concurrency: number;
  force: boolean;
  json: boolean;
  stats: boolean;
  headers: Map<string, string>;
  retries: number | undefined;
  idleTimeout: number | undefined;
  validate: Validate | undefined;
}

/** Gives what to run, or the text to print instead. */
export function parseCommandLine(args: string[]): Invocation | string {
  const { given, positionals } = split(args);
  const [command = '', url, ...rest] = positionals;
  if (given.has('help') || command === 'help') return HELP;
  if (given.has('version')) return VERSION;

  if (!isCommand(command)) throw new UsageError('Expected a command: info, ls, cat or get.');
  const headers = parseHeaders(given.get('header') ?? []);
  const { operands, most, options } = SYNTAX[command];
  if (url === undefined || 1 + rest.length > most) {
    throw new UsageError(`Expected: readseeker ${command} ${operands}.`);
  }
  const stray = [...given.keys()].find((name) => ![...options, ...COMMON_OPTIONS].includes(name));
  if (stray) throw new UsageError(`--${stray} does not apply to ${command}.`);

  const last = <T>(name: OptionName, parse: (text: string) => T): T | undefined =>
    given.get(name)?.map(parse).at(-1);
  return {
    command,
    urls: [parseUrl(url), ...(command === 'info' ? rest.map(parseUrl) : [])],
    entry: command === 'cat' ? rest[0] : undefined,
    range: last('range', parseRange),
    output: last('output', String),
    concurrency: last('concurrency', wholeNumber('--concurrency', 1, 32)) ?? 8,
    force: given.has('force'),
    json: given.has('json'),
    stats: given.has('stats'),
    headers,
    retries: last('retries', wholeNumber('--retries', 0, 100)),
    idleTimeout: last('timeout', parseTimeout),
    validate: last('validate', parseValidate),
  };
}

/** Strict parsing would refuse `--range -500`, and its errors quote arguments. */
function split(args: string[]): { given: Map<OptionName, string[]>; positionals: string[] } {
  const { tokens, positionals } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const given = new Map<OptionName, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(OPTIONS, token.name)) {
      throw new UsageError(`Unknown option ${/^-+[\w-]*/.exec(token.rawName)?.[0]}.`);
    }
    const name = token.name as OptionName;
    const { value = '', inlineValue } = token;
    const hasValue = value !== '' && (inlineValue || !/^-[-a-z]/i.test(value));
    if (hasValue !== (OPTIONS[name].type === 'string')) {
      throw new UsageError(`--${name} ${hasValue ? 'takes no' : 'needs a'} value.`);
    }
    given.set(name, [...(given.get(name) ?? []), value]);
  }
  return { given, positionals };
}

function isCommand(text: string): text is CommandName {
  return Object.hasOwn(SYNTAX, text);
}

function parseUrl(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new UsageError('Expected a URL that starts with http:// or https://.');
}

function parseHeaders(lines: string[]): Map<string, string> {
  const headers = new Map<string, string>();
  for (const line of lines) {
    const [, key, value] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([!-~][\t -~]*)$/.exec(line) ?? [];
    if (!key || !value) throw new UsageError("--header needs 'NAME: VALUE', quoted and in ASCII.");
    const name = key.toLowerCase();
    if (/^(range|accept-encoding|if-.*)$/.test(name)) {
      throw new UsageError(`The ${name} header would change the bytes. For a part, use --range.`);
    }
    const earlier = headers.get(name);
    headers.set(name, earlier ? `${earlier}${name === 'cookie' ? ';' : ','} ${value}` : value);
  }
  return headers;
}

function wholeNumber(option: string, least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && +text >= least && +text <= most) return +text;
    throw new UsageError(`${option} needs a whole number from ${least} to ${most}.`);
  };
}

function parseTimeout(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && +text > 0) return Math.ceil(+text * 1000);
  throw new UsageError('--timeout needs a number of seconds above 0.');
}

function parseValidate(text: string): Validate {
  if (VALIDATE_LEVELS.includes(text)) return text as Validate;
  throw new UsageError(`--validate needs one of ${VALIDATE_LEVELS.join(', ')}.`);
}
