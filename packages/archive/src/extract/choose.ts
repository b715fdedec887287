// Which entries to extract, in the archive's order, and which of them are hard links to one content.
import { exactName } from '../names.js';
import type { Archive, Entry } from '../types.js';

/** So many of a zip's entries are held and planned at once. A million would take over a gigabyte. */
const BATCH_ENTRIES = 10_000;

/** An archive, or a caller's own view of one, which need not be able to save an index. */
export type Listable = Omit<Archive, 'saveIndex'>;

/** What an entry and the hard links to it share. */
export interface Inode {
  /** The entry that holds the content. */
  readonly origin: Entry;
  /** Where the content is in the folder. */
  readonly paths: Set<string>;
  /** Where the content waits, if it is written and not yet in the folder. */
  staged?: string | undefined;
}

export interface Item {
  readonly entry: Entry;
  readonly inode: Inode;
}

export interface Choice {
  readonly items: AsyncIterable<Item>;
  /** Of the chosen files. A tar does not tell that in advance. */
  readonly totalBytes: number | undefined;
}

interface Criteria {
  readonly filter?: ((entry: Entry) => boolean | Promise<boolean>) | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Gives `undefined` if no entry is chosen. `filter` sees each entry once. */
export function choose(archive: Listable, criteria: Criteria): Promise<Choice | undefined> {
  return (archive.format === 'zip' ? chooseFromZip : chooseFromTar)(archive, criteria);
}

/** The directory tells where every entry is, so those that are chosen are planned together. */
async function chooseFromZip(
  archive: Listable,
  { filter, signal }: Criteria,
): Promise<Choice | undefined> {
  const firstBatch: Entry[] = [];
  const laterPositions: number[] = [];
  let totalBytes = 0;
  let position = 0;
  for await (const entry of archive.entries({ signal })) {
    if (!filter || (await filter(entry))) {
      if (entry.type === 'file') totalBytes += entry.size;
      if (firstBatch.length < BATCH_ENTRIES) firstBatch.push(entry);
      else laterPositions.push(position);
    }
    position++;
  }

  function* planned(batch: Entry[]): Iterable<Item> {
    archive.prefetch(batch);
    for (const entry of batch) yield { entry, inode: inodeOf(entry) };
  }
  async function* items(): AsyncIterable<Item> {
    yield* planned(firstBatch);
    for await (const batch of batchesAt(archive.entries({ signal }), laterPositions)) {
      yield* planned(batch);
    }
  }
  return firstBatch.length > 0 ? { items: items(), totalBytes } : undefined;
}

/** The entries at `positions`, which are in order. */
async function* batchesAt(
  entries: AsyncIterable<Entry>,
  positions: readonly number[],
): AsyncIterable<Entry[]> {
  const batch: Entry[] = [];
  let position = 0;
  let found = 0;
  for await (const entry of entries) {
    if (found === positions.length) break;
    if (position++ !== positions[found]) continue;
    batch.push(entry);
    found++;
    if (batch.length === BATCH_ENTRIES || found === positions.length) yield batch.splice(0);
  }
}

/** A tar is listed while it is extracted, so this reads only as far as the first chosen member. */
async function chooseFromTar(archive: Listable, criteria: Criteria): Promise<Choice | undefined> {
  const members = chosenMembers(archive, criteria);
  const { done, value: first } = await members.next();
  if (done) return undefined;
  async function* items(head: Item): AsyncIterable<Item> {
    yield head;
    yield* members;
  }
  return { items: items(first), totalBytes: undefined };
}

async function* chosenMembers(
  archive: Listable,
  { filter, signal }: Criteria,
): AsyncGenerator<Item, undefined> {
  // A hard link may point at any earlier member, chosen or not, and means the latest of that name.
  const byName = new Map<string, Inode>();
  for await (const entry of archive.entries({ signal })) {
    const { name, type, linkTarget = '' } = entry;
    const shared = type === 'hardlink' ? byName.get(exactName(linkTarget)) : undefined;
    const inode = shared ?? inodeOf(entry);
    byName.set(exactName(name), inode);
    if (!filter || (await filter(entry))) yield { entry, inode };
  }
}

function inodeOf(origin: Entry): Inode {
  return { origin, paths: new Set() };
}
