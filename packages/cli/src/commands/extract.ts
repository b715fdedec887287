import { UnsupportedArchiveError } from '@core/archive';
import { extract } from '@core/archive/extract';
import { printable } from '@core/archive/printable';
import { withArchive } from '../archive.js';
import type { Invocation } from '../command-line.js';
import { report } from '../errors.js';
import { printResult } from '../output.js';
import { Selection } from '../selection.js';
import type { Session } from '../session.js';
import { interruptible } from '../signals.js';
import { formatBytes } from '../text.js';

export async function run(invocation: Invocation, session: Session): Promise<number> {
  const { directory = '.', force, quiet, rootfs } = invocation.flags;
  const selection = await Selection.of(invocation);
  using bar = session.showProgress();

  const { count, bytes, failures } = await withArchive(invocation, session, (archive) =>
    interruptible(async (signal) => {
      return await extract(archive, directory, {
        filter: (entry) => selection.chooses(entry),
        overwrite: force,
        rootfs,
        signal,
        onProgress: (progress) => bar.update(progress.bytes, progress.totalBytes),
        onFailure: failureReporter(),
      });
    }),
  );

  const misses = await selection.finish();
  const matchedNothing = misses > 0 && count + failures.length === 0;
  if (!quiet && !matchedNothing) {
    const done = `${count} ${count === 1 ? 'entry' : 'entries'} (${formatBytes(bytes)})`;
    const place = directory === '.' ? '' : ` to ${printable(directory)}`;
    const skipped = failures.length > 0 ? `, and skipped ${failures.length}` : '';
    await printResult(`Extracted ${done}${place}${skipped}`);
  }
  return misses + failures.length > 0 ? 1 : 0;
}

/** A bad password fails every encrypted entry, and saying so once is enough. */
function failureReporter(): (failure: { error: unknown }) => void {
  let hasBlamedPassword = false;
  return ({ error }) => {
    const isPassword =
      error instanceof UnsupportedArchiveError && error.reason?.endsWith('-password');
    if (isPassword && hasBlamedPassword) return;
    if (isPassword) hasBlamedPassword = true;
    void report(error);
  };
}
