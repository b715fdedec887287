const TWO_TO_32 = 2 ** 32;

/**
 * Bytes `start` to `end` of the generated file. They look random and depend on the whole offset, so
 * a misplaced byte shows. Versions less than 256 apart differ in every byte.
 */
export function content(start: number, end: number, version = 0): Uint8Array {
  const firstWord = Math.floor(start / 4);
  const words = new Int32Array(Math.ceil(end / 4) - firstWord);
  const mask = Math.imul(version % 256, 0x01010101);
  let low = (firstWord % TWO_TO_32) | 0;
  let high = Math.floor(firstWord / TWO_TO_32);
  for (let index = 0; index < words.length; index++) {
    let word = Math.imul(low + 1 + Math.imul(high, 0x632be5ab), 0x9e3779b1);
    word = Math.imul(word ^ (word >>> 15), 0x85ebca6b);
    words[index] = word ^ (word >>> 13) ^ mask;
    low = (low + 1) | 0;
    if (low === 0) high++;
  }
  return new Uint8Array(words.buffer, start % 4, end - start);
}
