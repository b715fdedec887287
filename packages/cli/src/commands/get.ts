import { mkdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { printable } from '@core/archive/printable';
import {
  type DownloadEvent,
  type DownloadPath,
  type DownloadResult,
  download,
  fileNameOf,
} from '@core/download';
import { type Invocation, checkUrl } from '../command-line.js';
import { codeOf, report, reportUrlFailure, UsageError } from '../errors.js';
import type { Flags } from '../options.js';
import { reportOutage } from '../notices.js';
import { printResult } from '../output.js';
import type { Session } from '../session.js';
import { interruptible } from '../signals.js';
import { formatBytes, publicUrl, toJson } from '../text.js';

const NO_NAME = 'The URL does not end with a usable file name. Give one with --output.';

/** Saves the URLs in turn. One that fails does not stop the others. */
export function run({ operands, flags }: Invocation, session: Session): Promise<number> {
  const urls = operands.map(checkUrl);
  checkUsage(urls, flags);
  if (flags.directory) makeFolder(flags.directory);

  return interruptible(async (signal) => {
    const saved = new Set<string>();
    for (const url of urls) {
      const result = await save(url, targetOf(url, flags, saved), flags, session, signal).catch(
        (error: unknown) =>
          signal.aborted ? undefined : reportUrlFailure(publicUrl(url), error, flags.json),
      );
      if (signal.aborted) break;
      if (!result) continue;
      const { path: file, size } = result;
      saved.add(file);
      if (flags.json) await printResult(toJson({ url: publicUrl(url), file, size }));
      else if (!flags.quiet) await printResult(`Saved ${printable(file)} (${formatBytes(size)})`);
    }
    return saved.size === urls.length ? 0 : 1;
  });
}

function checkUsage(urls: string[], flags: Flags): void {
  const { output, sha256, 'remote-header-name': usesHeader } = flags;
  if (output === '-') throw new UsageError('To write to stdout, use cat.');
  if (urls.length > 1 && (output || sha256)) {
    throw new UsageError(`${output ? '--output' : '--sha256'} is for one URL.`);
  }
  if (output || usesHeader) return;
  const names = urls.map(fileNameOf);
  if (names.includes(undefined)) throw new UsageError(NO_NAME);
  if (new Set(names).size < names.length) {
    throw new UsageError('Two URLs end with the same file name. Save each with its own --output.');
  }
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (cause) {
    throw new Error(`Cannot make the folder ${path} (${codeOf(cause)}).`, { cause });
  }
}

/** With -J the name is known only once the server has answered. */
function targetOf(url: string, flags: Flags, saved: Set<string>): DownloadPath {
  const choose = (suggested?: string): string => {
    const name = flags.output ?? suggested ?? fileNameOf(url);
    if (name === undefined) throw new Error(NO_NAME);
    const path = flags.directory && !isAbsolute(name) ? join(flags.directory, name) : name;
    if (saved.has(path)) throw new Error(`An earlier URL was saved as ${path} too.`);
    return path;
  };
  return flags['remote-header-name'] ? choose : choose();
}

async function save(
  url: string,
  target: DownloadPath,
  flags: Flags,
  session: Session,
  signal: AbortSignal,
): Promise<DownloadResult> {
  using bar = session.showProgress();
  return await download(url, target, {
    ...session.options,
    concurrency: flags.concurrency,
    overwrite: flags.force,
    resume: !flags['no-resume'],
    sha256: flags.sha256,
    signal,
    onProgress: ({ bytes, size }) => bar.update(bytes, size),
    onEvent(event) {
      session.observe(event);
      if (!flags.quiet) announce(event);
    },
  });
}

function announce(event: DownloadEvent): void {
  switch (event.type) {
    case 'resumed':
      return void report(`Resuming with ${formatShare(event)} already here.`);
    case 'restarted':
      return void report(`${event.message} Starting afresh.`);
    case 'waiting':
      return reportOutage(event);
    case 'encoded':
      return void report(
        `The file is stored compressed (Content-Encoding: ${event.contentEncoding}), and is saved that way.`,
      );
    case 'kept':
      return void report(
        `Kept ${formatShare(event)} in ${event.path}. Run the same command to resume.`,
      );
  }
}

function formatShare({ bytes, size }: { bytes: number; size: number }): string {
  return `${formatBytes(bytes)} of ${formatBytes(size)}`;
}
