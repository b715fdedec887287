import { checkIndexable, ListedArchive } from '../archive.js';
import type { Input } from '../input.js';
import { isCompressor, kindOf, TAR_FORMATS } from '../sniff.js';
import type { Archive } from '../types.js';
import { type Catalog, TarListing } from './listing.js';
import { PlainTar } from './plain.js';
import { Scanner } from './scanner.js';
import { StreamedTar } from './streamed.js';

/** Opens `input` as a tar, plain or compressed, and reads its index or its first member's headers. */
export async function readTar(input: Input): Promise<Archive> {
  const head = await input.head();
  const kind = kindOf(head);
  const compressor = isCompressor(kind) ? kind : undefined;
  const format = compressor ? TAR_FORMATS[compressor] : 'tar';
  const { index } = input.settings;

  let catalog: Catalog;
  if (index) {
    checkIndexable(format);
    const { openIndexedTar } = await import('../saved-index/indexed-tar.js');
    catalog = await openIndexedTar(input, index, compressor);
  } else {
    const isPlain = !compressor && input.canSeek;
    catalog = new Scanner(
      input,
      isPlain ? new PlainTar(input, head) : new StreamedTar(input, compressor),
    );
    await catalog.at(0, input.lifetime);
  }
  return new ListedArchive(format, input, new TarListing(input, catalog, compressor));
}
