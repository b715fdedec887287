import { write } from './output.js';

/** Text has no control characters but these: from bell to carriage return, end of file, and escape. */
function isBinaryByte(byte: number): boolean {
  return byte < 0x07 || (byte > 0x0d && byte < 0x20 && byte !== 0x1a && byte !== 0x1b);
}

/** Writes a file's bytes to stdout. On a terminal it stops before binary data, unless `force`. */
export async function writeContent(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  force = false,
): Promise<void> {
  const isTextOnly = process.stdout.isTTY && !force;
  for await (const chunk of chunks) {
    if (isTextOnly && chunk.some(isBinaryByte)) {
      throw new Error(
        'This is binary data, which can garble a terminal. Redirect the output, or pass --force.',
      );
    }
    await write(chunk);
  }
}
