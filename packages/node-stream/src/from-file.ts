import type { BigIntStats, PathLike } from 'node:fs';
import { constants, type FileHandle, open } from 'node:fs/promises';
import { BaseSource, ContentHasChangedError, type OpenSource } from '@core/readseeker';

const CHUNK_BYTES = 256 * 1024;

class FileSource extends BaseSource {
  readonly size: number;
  readonly etag: string;
  readonly lastModified: string;
  readonly #file: FileHandle;

  constructor(file: FileHandle, stats: BigIntStats) {
    super();
    this.#file = file;
    this.size = Number(stats.size);
    this.etag = etagOf(stats);
    this.lastModified = stats.mtime.toUTCString();
  }

  protected async *chunks(start: number, end: number): AsyncIterable<Uint8Array> {
    for (let position = start; position < end; ) {
      const buffer = Buffer.alloc(Math.min(CHUNK_BYTES, end - position));
      const { bytesRead } = await this.#file.read(buffer, 0, buffer.length, position);
      // A rename leaves our descriptor on the old file, but a write in place shows through it.
      const etag = etagOf(await this.#file.stat({ bigint: true }));
      if (etag !== this.etag) {
        throw new ContentHasChangedError(
          'The file was written to while it was open. Open it again.',
        );
      }
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }

  protected override dispose(): Promise<void> {
    return this.#file.close();
  }
}

function etagOf({ mtimeNs, size }: BigIntStats): string {
  return `"${mtimeNs.toString(16)}-${size.toString(16)}"`;
}

/**
 * A regular file as a Source, with validators made from its size and modification time. A
 * `FileHandle` is taken over, and is closed with the source. If the file is written to, reads throw
 * `ContentHasChangedError`. If another is renamed over it, they go on with the old one.
 */
export async function fromFile(path: PathLike | FileHandle): Promise<OpenSource> {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const flags = constants.O_RDONLY | (constants.O_NONBLOCK ?? 0);
  const isHandle = typeof path === 'object' && 'fd' in path;
  const file = isHandle ? path : await open(path, flags);
  try {
    const stats = await file.stat({ bigint: true });
    if (stats.isFile()) return new FileSource(file, stats);
    const code = stats.isDirectory() ? 'EISDIR' : 'ESPIPE';
    const name = isHandle ? `descriptor ${file.fd}` : `open '${String(path)}'`;
    throw Object.assign(new Error(`${code}: not a regular file, ${name}`), { code });
  } catch (error) {
    await file.close();
    throw error;
  }
}
