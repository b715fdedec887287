// Every option, and how its value is read. A value may be a secret, so no message repeats one.
import type { ByteRange, Validate } from '@core/readseeker';

export type RangeOption = ByteRange | { suffix: number };

/** The last so many lines or bytes, or all but the first so many. */
export type TailCount = { last: number } | { skip: number };

/** An option with no `value` is a switch. */
export interface Option {
  short?: string;
  value?: Value<unknown>;
}

interface Value<T> {
  /** What stands for it in the help. */
  placeholder: string;
  /** Ends the sentence "--option needs …". */
  needs: string;
  /** Gives `undefined` for text that is no such value. */
  parse(text: string): T | undefined;
}

const VALIDATE_LEVELS: Validate[] = ['etag', 'last-modified', 'size', 'off'];
const SIZE_UNITS = ['', 'K', 'M', 'G', 'T'];
/** A longer wait would overflow Node's timers, which then fire at once. */
const MAX_SECONDS = 2_000_000;

export const OPTIONS = {
  bytes: { short: 'c', value: tailCount() },
  cache: { value: text('DIR|redis://…') },
  'cache-size': { value: size() },
  concurrency: { short: 'c', value: wholeNumber('N', 1, 32) },
  directory: { short: 'd', value: text('DIR') },
  encoding: {
    value: {
      placeholder: 'NAME',
      needs: 'the name of an encoding, such as gbk, shift_jis, cp866 or windows-1252',
      parse: (name: string) => (isEncoding(name) ? name : undefined),
    },
  },
  follow: { short: 'f' },
  force: { short: 'f' },
  gunzip: { short: 'z' },
  header: {
    short: 'H',
    value: {
      placeholder: "'NAME: VALUE'",
      needs: "'NAME: VALUE', quoted and in ASCII",
      parse: parseHeader,
    },
  },
  help: { short: 'h' },
  host: { value: text('HOST') },
  index: { value: text('FILE|URL') },
  interval: { value: seconds() },
  json: {},
  lines: { short: 'n', value: tailCount() },
  long: { short: 'l' },
  'max-age': { value: wholeNumber('SECONDS', 0) },
  'max-listing': { value: size() },
  'no-follow': {},
  'no-resume': {},
  output: { short: 'o', value: text('FILE') },
  password: { short: 'P', value: text('TEXT') },
  port: { short: 'p', value: wholeNumber('N', 0, 65_535) },
  quiet: { short: 'q' },
  range: {
    short: 'r',
    value: { placeholder: 'A-B', needs: 'A-B with A at most B, or A-, or -N', parse: parseRange },
  },
  'remote-header-name': { short: 'J' },
  retries: { value: wholeNumber('N', 0, 100) },
  rootfs: {},
  sha256: {
    value: {
      placeholder: 'HEX',
      needs: '64 hexadecimal digits',
      parse: (hex: string) => (/^[\da-f]{64}$/i.test(hex) ? hex.toLowerCase() : undefined),
    },
  },
  stats: {},
  timeout: { value: seconds() },
  validate: {
    value: {
      placeholder: 'LEVEL',
      needs: `one of ${VALIDATE_LEVELS.join(', ')}`,
      parse: (name: string) => VALIDATE_LEVELS.find((level) => level === name),
    },
  },
  version: { short: 'V' },
} satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

/** The last value that each option was given. Times are in ms. */
export type Flags = {
  [Name in OptionName]?: (typeof OPTIONS)[Name] extends { value: Value<infer T> } ? T : true;
};

function text(placeholder: string): Value<string> {
  return { placeholder, needs: 'a value', parse: (given) => given };
}

function wholeNumber(placeholder: string, least: number, most = Infinity): Value<number> {
  return {
    placeholder,
    needs: most < Infinity ? `a whole number from ${least} to ${most}` : 'a whole number',
    parse(digits) {
      const number = Number(digits);
      return /^\d{1,15}$/.test(digits) && number >= least && number <= most ? number : undefined;
    },
  };
}

/** As tail(1) reads it: `+N` starts at the Nth, counting from 1, and `-N` is `N`. */
function tailCount(): Value<TailCount> {
  return {
    placeholder: '[+]N',
    needs: 'a whole number, such as 20, +20 or 4K',
    parse(given) {
      const [, sign, digits, unit = ''] = /^([+-]?)(\d+)(?:([KMGT])(?:iB)?)?$/i.exec(given) ?? [];
      const count = Number(digits) * 1024 ** SIZE_UNITS.indexOf(unit.toUpperCase());
      if (!Number.isSafeInteger(count)) return undefined;
      return sign === '+' ? { skip: Math.max(0, count - 1) } : { last: count };
    },
  };
}

function seconds(): Value<number> {
  return {
    placeholder: 'SECONDS',
    needs: 'a number of seconds above 0',
    parse(digits) {
      if (!/^\d*\.?\d+$/.test(digits) || Number(digits) === 0) return undefined;
      return Math.ceil(Math.min(Number(digits), MAX_SECONDS) * 1000);
    },
  };
}

function size(): Value<number> {
  return { placeholder: 'SIZE', needs: 'a size such as 500M or 20G', parse: parseSize };
}

/** It counts as curl's does: the last byte is included. */
function parseRange(range: string): RangeOption | undefined {
  const [, first, last] = /^(\d{0,15})-(\d{0,15})$/.exec(range) ?? [];
  if (!first) return Number(last) > 0 ? { suffix: Number(last) } : undefined;
  const start = Number(first);
  const end = last ? Number(last) + 1 : Infinity;
  return start < end ? { start, end } : undefined;
}

function parseSize(given: string): number | undefined {
  const [, digits, unit = ''] =
    /^(\d+(?:\.\d+)?)(?:([KMGT])(?:I?B)?)?$/.exec(given.toUpperCase()) ?? [];
  const bytes = Math.floor(Number(digits) * 1024 ** SIZE_UNITS.indexOf(unit));
  return Number.isSafeInteger(bytes) && bytes > 0 ? bytes : undefined;
}

function parseHeader(line: string): { name: string; value: string } | undefined {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([!-~][\t -~]*)$/.exec(line) ?? [];
  return name && value ? { name: name.toLowerCase(), value } : undefined;
}

/** `TextDecoder` lacks the code page of DOS, which the archive package adds. */
function isEncoding(name: string): boolean {
  if (name.toLowerCase() === 'cp437') return true;
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}
