// What each command takes. The parser and the help both read this table, and neither loads a command.
import type { OptionName } from './options.js';

export interface Syntax {
  operands: string;
  /** How many operands it takes at most. Every command needs one. */
  most: number;
  summary: string;
  details: string;
  examples: string[];
  /** Each option with its help. Where two share a letter, the first has it. */
  options: { [Name in OptionName]?: string };
}

const REQUEST_OPTIONS = {
  header: 'send a header; may be repeated',
  retries: 'attempts after a failure; default 4',
  timeout: 'how long a server may be silent; default 30',
};
const REPORT_OPTIONS = {
  quiet: 'print no progress and no notices',
  stats: 'print the requests and bytes taken, on stderr',
};
const READ_OPTIONS = {
  ...REQUEST_OPTIONS,
  validate: 'how to notice a replaced file: etag (default),\nlast-modified, size or off',
  ...REPORT_OPTIONS,
};
const JSON_OPTION = { json: 'print one JSON object a line' };
const CACHE_OPTIONS = {
  cache: 'keep fetched bytes in a folder or in Redis',
  'cache-size': 'the most that the folder holds; default: the\nlast size given, or 1G',
};
const ARCHIVE_OPTIONS = {
  encoding: 'the encoding of names that are not UTF-8',
  password:
    "a zip's password; default: $READSEEKER_PASSWORD,\nor else it is asked for on a terminal",
  index: 'what readseeker index saved for this tar',
  'max-listing': 'the largest list of entries; default 256M for\na zip, and 128M for a tar',
  ...CACHE_OPTIONS,
};

const LOCAL_FILES = 'URL may also be a path or a file: URL.';
const GLOBS = `A GLOB chooses the entries that it matches, and all that lies in a folder that
it matches. * stays within one folder, ** crosses folders, and a leading !
excludes. Quote a GLOB, so that the shell leaves it alone.`;

export const COMMANDS = {
  info: {
    operands: 'URL...',
    most: Infinity,
    summary: 'show size, validators and range support',
    details: `Each URL takes one request. One that fails does not stop the others.\n${LOCAL_FILES}`,
    examples: ['https://example.com/video.mp4'],
    options: { ...JSON_OPTION, ...READ_OPTIONS },
  },
  ls: {
    operands: 'URL [GLOB...]',
    most: Infinity,
    summary: 'list a zip or a tar, compressed or not',
    details: `Each line has an entry's size, its time in UTC and its name.\n${LOCAL_FILES}\n\n${GLOBS}`,
    examples: ['https://example.com/archive.zip', "https://example.com/archive.zip '**/*.md'"],
    options: {
      long: 'add the mode, the compressed size and the\nmethod, which has a * if it is encrypted',
      ...JSON_OPTION,
      ...ARCHIVE_OPTIONS,
      ...READ_OPTIONS,
    },
  },
  cat: {
    operands: 'URL [ENTRY...]',
    most: Infinity,
    summary: 'print a file, or entries of an archive',
    details: `Entries are printed in the order given. An ENTRY that is no name in the archive
may be a glob, as for ls. If an archive holds a name twice, as after tar -r,
cat prints the first, which is the older. extract keeps the newer.
${LOCAL_FILES}`,
    examples: [
      'https://example.com/archive.zip README.md',
      'https://example.com/video.mp4 --range 0-1023 | xxd',
    ],
    options: {
      range: 'bytes A to B, both included; A- runs to the end,\nand -N is the last N',
      gunzip: 'print the content of a gzip file; --range and\n--index then apply to that',
      force: 'print binary data even on a terminal',
      ...ARCHIVE_OPTIONS,
      ...READ_OPTIONS,
    },
  },
  extract: {
    operands: 'URL [GLOB...]',
    most: Infinity,
    summary: 'unpack an archive, or a part of it',
    details: `It fetches only the chosen entries, and writes nothing outside DIR. An entry
that is unsafe, damaged or already there is skipped, and the exit code is 1.
${LOCAL_FILES}

${GLOBS}`,
    examples: ["https://example.com/archive.zip docs '*.md' -d out"],
    options: {
      directory: 'where to extract; default: the current folder',
      force: 'overwrite existing files',
      rootfs: 'put absolute names inside DIR, and make links\nwhatever they point at',
      ...ARCHIVE_OPTIONS,
      ...READ_OPTIONS,
    },
  },
  index: {
    operands: 'URL',
    most: 1,
    summary: 'index a tar, a tar.gz or a gzip file',
    details: `It reads the file through once. With --index, ls then needs next to nothing of
the file, and cat and extract fetch little more than the entries they want.
${LOCAL_FILES}`,
    examples: ['https://example.com/data.tar.gz -o data.index'],
    options: {
      output: "where to save, or - for stdout; default: the\nfile's name and .index",
      force: 'overwrite an existing file',
      encoding: ARCHIVE_OPTIONS.encoding,
      'max-listing': 'the largest list of entries; default 128M',
      ...CACHE_OPTIONS,
      ...READ_OPTIONS,
    },
  },
  get: {
    operands: 'URL...',
    most: Infinity,
    summary: 'download over several connections',
    details: `A file appears under its name only when it is whole, with the server's date.
After Ctrl-C or a failure, run the same command again and it resumes.`,
    examples: ['https://example.com/video.mp4', "-J 'https://example.com/download?id=7'"],
    options: {
      output: "where to save; default: the URL's file name",
      directory: 'the folder to save in; default: the current one',
      'remote-header-name': 'take the name from Content-Disposition',
      concurrency: 'the most connections, 1 to 32; default 8',
      force: 'overwrite an existing file',
      'no-resume': 'start afresh, and leave nothing if stopped',
      sha256: 'keep the file only if it has this checksum',
      ...JSON_OPTION,
      ...READ_OPTIONS,
    },
  },
  tail: {
    operands: 'URL',
    most: 1,
    summary: 'print the end of a file, or follow it',
    details: `With -f it goes on printing what is appended, through outages, until Ctrl-C.
If the file is rotated or truncated, it says so and starts on the new one.
${LOCAL_FILES}`,
    examples: ['-f https://example.com/logs/app.log'],
    options: {
      follow: 'keep printing as the file grows',
      lines: 'print the last N lines, or from line N on;\ndefault 10',
      bytes: 'print the last N bytes, or from byte N on',
      interval: 'the time between polls; default 1',
      force: 'print binary data even on a terminal',
      ...REQUEST_OPTIONS,
      ...REPORT_OPTIONS,
    },
  },
  proxy: {
    operands: 'ORIGIN',
    most: 1,
    summary: 'run a caching proxy for one origin',
    details: `It serves any path under ORIGIN, and asks ORIGIN only for the bytes that it
lacks. Without --cache it keeps them in memory. Every client gets what --header,
or a login in ORIGIN, gives access to. Ctrl-C or SIGTERM stops it.`,
    examples: ['https://example.com/files --port 8080 --cache ./cache'],
    options: {
      port: 'default 8080; 0 picks a free port',
      host: 'the address to listen on; default 127.0.0.1',
      'max-age': "how long before a file's version is checked\nagain; default 60",
      'no-follow': 'pass on every redirect, even to a signed link',
      ...CACHE_OPTIONS,
      ...REQUEST_OPTIONS,
    },
  },
} satisfies Record<string, Syntax>;

export type CommandName = keyof typeof COMMANDS;

export function isCommand(name: string): name is CommandName {
  return Object.hasOwn(COMMANDS, name);
}
