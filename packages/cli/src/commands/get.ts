import { parallel } from '@core/parallel';
import { open } from '@core/readseeker';
import { type Invocation, parseUrl } from '../command-line.js';
import { UsageError } from '../errors.js';
import { fileNameOf } from '../file-name.js';
import { print } from '../output.js';
import { ProgressBar } from '../progress.js';
import { readRange, WHOLE_FILE } from '../read-range.js';
import { checkTarget, save } from '../save.js';
import type { Session } from '../session.js';
import { formatBytes, printable, publicUrl, toJson } from '../text.js';

export async function run(invocation: Invocation, { options }: Session): Promise<void> {
  const { output, concurrency = 8, force = false, json } = invocation.flags;
  const url = parseUrl(invocation.operands[0]);
  if (output === '-') throw new UsageError('To write to stdout, use cat.');
  const file = output ?? fileNameOf(url);
  checkTarget(file, force);

  await using source = parallel(await open(url, options), { concurrency });
  let size = 0;
  async function* withProgress(): AsyncIterable<Uint8Array> {
    using bar = new ProgressBar();
    for await (const chunk of readRange(source, WHOLE_FILE, url, options)) {
      size += chunk.length;
      bar.update(size, source.size);
      yield chunk;
    }
  }
  await save(withProgress(), file, force);

  const sentence = `Saved ${printable(file)} (${formatBytes(size)})`;
  await print(json ? toJson({ url: publicUrl(url), file, size }) : sentence);
}
