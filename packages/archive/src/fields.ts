// Little-endian numbers at any alignment, as zip and zstd have them. Bytes beyond the end count as 0.

export function uint8(bytes: Uint8Array, offset: number): number {
  return bytes[offset] ?? 0;
}

export function uint16(bytes: Uint8Array, offset: number): number {
  return uint8(bytes, offset) + uint8(bytes, offset + 1) * 2 ** 8;
}

export function uint32(bytes: Uint8Array, offset: number): number {
  return uint16(bytes, offset) + uint16(bytes, offset + 2) * 2 ** 16;
}

/** Inexact beyond 2 ** 53. */
export function uint64(bytes: Uint8Array, offset: number): number {
  return uint32(bytes, offset) + uint32(bytes, offset + 4) * 2 ** 32;
}
