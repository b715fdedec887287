import { BaseSource, ContentHasChangedError, type OpenSource } from '@core/readseeker';

const CHUNK_BYTES = 1024 * 1024;

class BlobSource extends BaseSource {
  readonly size: number;
  readonly contentType: string | undefined;
  readonly #blob: Blob;

  constructor(blob: Blob) {
    super();
    this.#blob = blob;
    this.size = blob.size;
    this.contentType = blob.type || undefined;
  }

  protected async *chunks(start: number, end: number): AsyncIterable<Uint8Array> {
    for (let position = start; position < end; position += CHUNK_BYTES) {
      const slice = this.#blob.slice(position, Math.min(position + CHUNK_BYTES, end));
      yield new Uint8Array(await slice.arrayBuffer().catch(explain));
    }
  }
}

/** A Blob backed by a file on disk becomes unreadable when that file changes. */
function explain(cause: Error): never {
  if (cause.name !== 'NotReadableError') throw cause;
  throw new ContentHasChangedError('The file has changed. Open it again.', {
    cause,
  });
}

/** A Blob or File as a Source. */
export function fromBlob(blob: Blob): OpenSource {
  return new BlobSource(blob);
}
