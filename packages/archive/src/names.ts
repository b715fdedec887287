// How an entry's name is decoded, and when two names are the same.
import { type Decode, decodeUtf8 } from './text.js';
import type { EntryInfo } from './types.js';

export type Name = Pick<EntryInfo, 'name' | 'nameBytes' | 'isNameGuessed'>;

/** Two or more characters in a row that UTF-8 spells in two bytes each. */
const TWO_BYTE_RUN = /[\u0080-\u07ff]{2,}/g;
const NOT_OF_A_WORD = /[^\p{L}\p{M}\p{P}\p{Nd}\p{Z}]/u;

/** Decodes a name whose encoding the archive does not state: as the caller chose, or by a guess. */
export function decodeUnmarked(
  nameBytes: Uint8Array,
  chosen: Decode | undefined,
  fallback: Decode,
): Name {
  if (chosen) return { name: chosen(nameBytes), nameBytes, isNameGuessed: false };
  const utf8 = decodeUtf8(nameBytes);
  if (utf8 === undefined) return { name: fallback(nameBytes), nameBytes, isNameGuessed: true };
  return { name: utf8, nameBytes, isNameGuessed: looksMisread(utf8) };
}

/** Text in a double-byte code page can pass for UTF-8, and then reads as a jumble such as `Ŀ¼`. */
export function looksMisread(name: string): boolean {
  return name.match(TWO_BYTE_RUN)?.some((run) => NOT_OF_A_WORD.test(run)) ?? false;
}

/** What an exact match compares. `tar -c .` starts every name with `./`. */
export function exactName(name: string): string {
  return name.startsWith('./') ? name.slice(2) : name;
}

/** A name as people type it: with composed accents, with forward slashes, and without a leading `./`. */
export function usualName(name: string): string {
  return exactName(name.replaceAll('\\', '/')).normalize('NFC');
}
