// The parts that we use of two libraries that have no types.

declare module '@openpgp/seek-bzip' {
  interface Input {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
    seek(position: number): void;
  }
  const bzip: {
    /** Decodes the block that starts at that bit, and checks its CRC. */
    decodeBlock(input: Input, bit: number, output: { writeByte(byte: number): void }): void;
  };
  export default bzip;
}

declare module 'js-lzma' {
  interface Input {
    readByte(): number;
  }
  const lzma: {
    /** Throws a string if the data is bad. */
    decompress(
      properties: Input,
      input: Input,
      output: { writeByte(byte: number): void },
      size: number,
    ): void;
  };
  export default lzma;
}
