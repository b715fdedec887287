// A zip is read from its end, so one from a server without ranges goes into a temporary file first.
import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromFile } from '@core/node-stream';
import type { Source } from '@core/readseeker';
import { codeOf } from './errors.js';

/** The file loses its name before it gets a byte, so even kill -9 leaves nothing behind. */
export async function spool(chunks: AsyncIterable<Uint8Array>): Promise<Source> {
  const path = join(tmpdir(), `readseeker-${randomUUID()}`);
  let file: FileHandle | undefined;
  try {
    file = await open(path, 'wx+', 0o600);
    await unlink(path);
    await writeFile(file, chunks);
    return await fromFile(file);
  } catch (cause) {
    await file?.close();
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
    throw new Error(
      `The server has no ranges, and the zip cannot be downloaded into ${tmpdir()} ` +
        `(${codeOf(cause)}). Set TMPDIR to another folder.`,
      { cause },
    );
  }
}
