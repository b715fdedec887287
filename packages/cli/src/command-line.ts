// Turns arguments into an invocation. Any of them may be a secret, so no message repeats a value.
import { parseArgs } from 'node:util';
import { COMMANDS, type CommandName, isCommand, type Syntax } from './commands.js';
import { UsageError } from './errors.js';
import { commandHelp, generalHelp } from './help.js';
import { type Flags, OPTIONS, type Option } from './options.js';
import { VERSION } from './version.js';

const KNOWN_OPTIONS = new Map<string, Option>(Object.entries(OPTIONS));

/** What to add when an option is used as it is in wget, curl, unzip, tar or tail. */
const HABITS: [RegExp, string][] = [
  [/^get -c$/, 'Here -c is the number of connections. get resumes by itself, with no option.'],
  [/^get (-C|--continue(-at)?)$/, 'get resumes by itself, with no option.'],
  [/^get -O$/, "get saves under the URL's name, or under that of -o FILE."],
  [/^\w+ (-L|--location)$/, 'Redirects are always followed.'],
  [/^\w+ (-u|--user)$/, 'Put the login in the URL, as in https://name:password@host/file.'],
  [/^\w+ (-k|--insecure|--cacert)$/, 'To trust a private CA, set NODE_EXTRA_CA_CERTS.'],
  [/^\w+ (-A|--user-agent|-b|--cookie|-e|--referer)$/, "Send it with -H 'NAME: VALUE'."],
  [/^\w+ (-I|--head)$/, "readseeker info shows a file's size, date and type."],
  [/^\w+ --retry$/, 'Write --retries N.'],
  [/^tail (-s|--sleep-interval)$/, 'Write --interval SECONDS.'],
  [/^\w+ (-s|--silent)$/, '-q prints only errors.'],
  [/^(ls|extract) (-x|--exclude)$/, "To leave entries out, add a glob such as '!*.png'."],
  [/^\w+ (-x|--proxy)$/, 'Set https_proxy or http_proxy.'],
  [/^extract (-o|--overwrite)$/, '-f overwrites, and -d DIR chooses the folder.'],
  [/^(get|extract) (-C|--output-dir)$/, '-d DIR chooses the folder.'],
  [/^extract -p$/, 'readseeker cat URL ENTRY prints an entry.'],
  [/^extract -[ltv]$/, 'readseeker ls lists the entries.'],
  [/^cat (-o|--output)$/, 'Redirect the output, or use readseeker get.'],
  [/^get (-r|--range)$/, 'readseeker cat --range prints a part of a file.'],
  [/^tail -F$/, '-f follows a file through rotations.'],
  [/^tail -\d$/, 'For the last N lines, write -n N.'],
];

export interface Invocation {
  command: CommandName;
  operands: [string, ...string[]];
  flags: Flags;
  /** Every --header, by its name in lower case. */
  headers: Map<string, string>;
}

interface GivenOption {
  name: string;
  rawName: string;
  value: string | undefined;
  inlineValue: boolean | undefined;
}

/** The command that the arguments name, if any. Options may come before it. */
export function commandOf(args: string[]): CommandName | undefined {
  const [first = '', second = ''] = split(args).positionals;
  const name = first === 'help' ? second : first;
  return isCommand(name) ? name : undefined;
}

/** Gives what to run, or the text to print instead. */
export function parseCommandLine(args: string[]): Invocation | string {
  const command = commandOf(args);
  const syntax: Syntax | undefined = command && COMMANDS[command];
  const { given, positionals } = split(args, Object.keys(syntax?.options ?? {}));
  const [word, first, ...rest] = positionals;
  const has = (option: string): boolean => given.some(({ name }) => name === option);
  if (has('help') || word === 'help') return command ? commandHelp(command) : generalHelp();
  if (has('version')) return VERSION;
  if (!command || !syntax) {
    throw new UsageError(`Expected a command: ${Object.keys(COMMANDS).join(', ')}.`);
  }

  const flags = given.map((option) => toFlag(option, command));
  const headers = joinHeaders(flags.flatMap(({ header }) => header ?? []));
  if (first === undefined || 1 + rest.length > syntax.most) {
    throw new UsageError(`Expected "readseeker ${command} ${syntax.operands}".`);
  }
  return { command, operands: [first, ...rest], flags: Object.assign({}, ...flags), headers };
}

export function parseUrl(text: string): URL {
  return new URL(checkUrl(text));
}

/** Gives the text as it is. Parsing would escape the apostrophes of a query, and break its signature. */
export function checkUrl(text: string): string {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new UsageError('Expected a URL that starts with http:// or https://.');
}

/**
 * Strict parsing would refuse `--range -500`, and its errors quote arguments. A letter that several
 * options share goes to the first of them, so those in `preferred` are listed first.
 */
function split(
  args: string[],
  preferred: string[] = [],
): { given: GivenOption[]; positionals: string[] } {
  const options = [...preferred, ...KNOWN_OPTIONS.keys()].map((name) => {
    const { short, value } = KNOWN_OPTIONS.get(name) ?? {};
    return [name, { type: value ? 'string' : 'boolean', ...(short && { short }) }] as const;
  });
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(options),
    strict: false,
    tokens: true,
  });
  return { given: tokens.filter((token) => token.kind === 'option'), positionals };
}

function toFlag({ name, rawName, value, inlineValue }: GivenOption, command: CommandName): Flags {
  const spelling = /^-+[\w-]*/.exec(rawName)?.[0];
  const mistake = (message: string): UsageError => {
    const habit = HABITS.find(([pattern]) => pattern.test(`${command} ${spelling}`));
    return new UsageError(habit ? `${message} ${habit[1]}` : message);
  };

  const option = KNOWN_OPTIONS.get(name);
  if (!option) throw mistake(`Unknown option ${spelling}.`);
  if (!Object.hasOwn(COMMANDS[command].options, name)) {
    throw mistake(`${spelling} does not apply to ${command}.`);
  }
  if (!option.value) {
    if (value) throw mistake(`--${name} takes no value.`);
    return { [name]: true };
  }

  // What looks like the next option is not this one's value.
  const hasValue = value && (inlineValue || !/^-[-a-z]/i.test(value));
  const parsed = hasValue ? option.value.parse(value) : undefined;
  if (parsed !== undefined) return { [name]: parsed };
  throw mistake(`--${name} needs ${hasValue ? option.value.needs : 'a value'}.`);
}

function joinHeaders(given: { name: string; value: string }[]): Map<string, string> {
  const headers = new Map<string, string>();
  for (const { name, value } of given) {
    if (/^(range|accept-encoding|if-.*)$/.test(name)) {
      throw new UsageError(`The ${name} header would change the bytes. For a part, use --range.`);
    }
    const earlier = headers.get(name);
    headers.set(name, earlier ? `${earlier}${name === 'cookie' ? ';' : ','} ${value}` : value);
  }
  return headers;
}
