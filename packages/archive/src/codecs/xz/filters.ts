// Undoes the filters that xz may apply before it compresses. No library that runs in a browser has them.
// A branch filter has made the targets of a processor's calls absolute, so that calls of one function
// look alike. Addresses are numbers of 32 bits that wrap round. No I/O.
import { concat } from '../../chunk-reader.js';
import { uint8, uint32 } from '../../fields.js';

type Filter = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>;

/** Restores what is at `at`, whose address is `pc`, and gives the count of bytes to move on by. */
type Restore = (view: DataView, at: number, pc: number) => number;

const DELTA_FILTER = 3;
/** By filter ID: how many bytes it looks at, and what makes its function. */
const BRANCH_FILTERS: Record<number, [reach: number, create: () => Restore]> = {
  4: [5, createX86],
  5: [4, () => powerPc],
  6: [16, () => itanium],
  7: [4, () => arm],
  8: [4, () => armThumb],
  9: [4, () => sparc],
  10: [4, () => arm64],
  11: [8, () => riscV],
};

/** `undefined` if the filter is not known. It changes the chunks that it is given. */
export function filterOf(id: number, properties: Uint8Array): Filter | undefined {
  if (id === DELTA_FILTER) return (chunks) => undoDelta(chunks, uint8(properties, 0) + 1);
  const [reach, create] = BRANCH_FILTERS[id] ?? [0];
  return create && ((chunks) => undoBranches(chunks, uint32(properties, 0), reach, create()));
}

/** Each byte was stored as its difference from the one `distance` before it. */
async function* undoDelta(
  chunks: AsyncIterable<Uint8Array>,
  distance: number,
): AsyncIterable<Uint8Array> {
  const earlier = new Uint8Array(distance);
  let next = 0;
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at++) {
      chunk[at] = earlier[next] = uint8(chunk, at) + uint8(earlier, next);
      if (++next === distance) next = 0;
    }
    yield chunk;
  }
}

/** An instruction may span two chunks, so the end of each waits for the next. */
async function* undoBranches(
  chunks: AsyncIterable<Uint8Array>,
  startAddress: number,
  reach: number,
  restore: Restore,
): AsyncIterable<Uint8Array> {
  let address = startAddress | 0;
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const bytes = concat([rest, chunk]);
    const view = new DataView(bytes.buffer);
    let at = 0;
    while (at + reach <= bytes.length) at += restore(view, at, (address + at) | 0);
    address = (address + at) | 0;
    rest = bytes.slice(at);
    if (at > 0) yield bytes.subarray(0, at);
  }
  if (rest.length > 0) yield rest;
}

/** CALL and JMP. Their opcodes also turn up inside other instructions, which the last three bytes hint at. */
function createX86(): Restore {
  /** Bit n is set if an opcode was passed over n bytes back, and bit n + 4 if its target looked near. */
  let passed = 0;
  const isNear = (topByte: number): boolean => topByte === 0 || topByte === 0xff;
  return (view, at, pc) => {
    passed = (passed & 0x77) << 1;
    if ((view.getUint8(at) & 0xfe) !== 0xe8) return 1;
    const looksNear = isNear(view.getUint8(at + 4));
    const distance = [0, 2, 4, 8].indexOf(passed);
    if (!looksNear || distance < 0) {
      passed |= looksNear ? 0x11 : 0x01;
      return 1;
    }
    let target = view.getInt32(at + 1, true) - (pc + 5);
    // The encoder has flipped the low bytes if they would have made the earlier opcode look near.
    if (distance > 0 && isNear((target >>> (24 - 8 * distance)) & 0xff)) {
      target = (target ^ (-1 >>> (8 * distance))) - (pc + 5);
    }
    view.setInt32(at + 1, (target << 7) >> 7, true);
    passed = 0;
    return 5;
  };
}

/** BL. */
function powerPc(view: DataView, at: number, pc: number): number {
  const word = view.getUint32(at);
  if ((word & 0xfc000003) === 0x48000001)
    view.setUint32(at, 0x48000001 | ((word - pc) & 0x03fffffc));
  return 4;
}

/** For each pair of templates from 16 on, which of a bundle's three slots hold branches. */
const ITANIUM_SLOTS = [0b100, 0b110, 0, 0b111, 0b100, 0, 0b100, 0];

/** br.call, in a bundle of a template of 5 bits and three slots of 41. */
function itanium(view: DataView, at: number, pc: number): number {
  const slots = ITANIUM_SLOTS[((view.getUint8(at) & 0x1f) - 16) >> 1] ?? 0;
  for (let slot = 0; slot < 3; slot++) {
    if (!(slots & (1 << slot))) continue;
    // Bits 9 to 40 of the slot are all that matter, and lie within five bytes.
    const bit = 5 + 41 * slot + 9;
    const first = at + Math.min(bit >> 3, 16 - 5);
    const bits = view.getUint32(first, true) + view.getUint8(first + 4) * 2 ** 32;
    const unit = 2 ** (bit - 8 * (first - at));
    const word = Math.floor(bits / unit) >>> 0;
    if (word >>> 28 !== 5 || (word & 7) !== 0) continue;
    const target = (((word >>> 4) & 0xfffff) | (((word >>> 27) & 1) << 20)) - (pc >>> 4);
    const restored = (word & ~0x08fffff0) | ((target & 0xfffff) << 4) | ((target & 0x100000) << 7);
    const changed = bits + (restored - word) * unit;
    view.setUint32(first, changed % 2 ** 32, true);
    view.setUint8(first + 4, Math.floor(changed / 2 ** 32));
  }
  return 16;
}

/** BL. */
function arm(view: DataView, at: number, pc: number): number {
  const word = view.getUint32(at, true);
  if (word >>> 24 === 0xeb) {
    view.setUint32(at, 0xeb000000 | ((word - ((pc + 8) >>> 2)) & 0xffffff), true);
  }
  return 4;
}

/** BL, as two halves with 11 bits of the target in each. */
function armThumb(view: DataView, at: number, pc: number): number {
  const high = view.getUint16(at, true);
  const low = view.getUint16(at + 2, true);
  if ((high & 0xf800) !== 0xf000 || (low & 0xf800) !== 0xf800) return 2;
  const target = (((high & 0x7ff) << 11) | (low & 0x7ff)) - ((pc + 4) >>> 1);
  view.setUint16(at, 0xf000 | ((target >>> 11) & 0x7ff), true);
  view.setUint16(at + 2, 0xf800 | (target & 0x7ff), true);
  return 4;
}

/** CALL, if its target fits in 23 bits. */
function sparc(view: DataView, at: number, pc: number): number {
  const word = view.getUint32(at);
  if (word >>> 22 === 0x100 || word >>> 22 === 0x1ff) {
    const target = ((word - (pc >>> 2)) << 9) >> 9;
    view.setUint32(at, 0x40000000 | (target & 0x3fffffff));
  }
  return 4;
}

/** BL, and ADRP if its page is within 512 MiB. */
function arm64(view: DataView, at: number, pc: number): number {
  const word = view.getUint32(at, true);
  if (word >>> 26 === 0x25) {
    view.setUint32(at, 0x94000000 | ((word - (pc >>> 2)) & 0x03ffffff), true);
  } else if (((word >>> 24) & 0x9f) === 0x90) {
    const page = ((word >>> 29) & 3) | ((word >>> 3) & 0x1ffffc);
    if ((page + 0x20000) & 0x1c0000) return 4;
    const target = ((page - (pc >>> 12)) << 14) >> 14;
    view.setUint32(
      at,
      (word & 0x9000001f) | ((target & 3) << 29) | ((target & 0x1ffffc) << 3),
      true,
    );
  }
  return 4;
}

const AUIPC = 0x17;

/** JAL, and AUIPC with the instruction that uses its register. */
function riscV(view: DataView, at: number, pc: number): number {
  const word = view.getUint32(at, true);
  if ((word & 0xdff) === 0xef) {
    // The target was stored with its highest bits first. JAL has them as 20, 10 to 1, 11, 19 to 12.
    const target = (((word & 0xf000) << 5) | (view.getUint16(at + 2) << 1)) - pc;
    const scrambled =
      ((target & 0x100000) << 11) |
      ((target & 0x7fe) << 20) |
      ((target & 0x800) << 9) |
      (target & 0xff000);
    view.setUint32(at, (word & 0xfff) | scrambled, true);
    return 4;
  }
  if ((word & 0x7f) !== AUIPC) return 2;

  const register = (word >>> 7) & 0x1f;
  if (register !== 0 && register !== 2) {
    // What looks like a pair here was an AUIPC of x2, which the encoder disguised: x2 is its own mark.
    const second = view.getUint32(at + 4, true);
    if ((second & 3) !== 3 || ((second >>> 15) & 0x1f) !== register) return 6;
    view.setUint32(at, AUIPC | (2 << 7) | (second << 12), true);
    view.setUint32(at + 4, (word & 0xfffff000) + (second >>> 20), true);
    return 8;
  }
  // A real pair was stored as that mark with the second instruction, and then the target.
  const base = word >>> 27;
  if ((word & 0x3fff) !== 0x3117 || base === 0 || base === 2) return 4;
  const target = view.getUint32(at + 4) - pc;
  view.setUint32(at, AUIPC | (base << 7) | ((target + 0x800) & 0xfffff000), true);
  view.setUint32(at + 4, (word >>> 12) | (target << 20), true);
  return 8;
}
