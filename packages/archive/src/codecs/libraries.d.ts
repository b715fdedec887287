// The parts that we use of two libraries that have no types.

declare module 'unbzip2-stream/lib/bzip2.js' {
  type ReadBits = (count: number | null) => number;
  const bzip2: {
    /** Reads a stream's header, and gives the size of its blocks in units of 100,000 bytes. */
    header(readBits: ReadBits): number;
    /** Decodes and checks one block. Gives the stream's CRC so far, or `null` once that has passed. */
    decompress(
      readBits: ReadBits,
      writeByte: (byte: number) => void,
      workspace: Int32Array,
      blockBytes: number,
      crc: number,
    ): number | null;
  };
  export default bzip2;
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
