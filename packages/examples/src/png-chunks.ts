// A PNG's size and chunk list, without its pixel data. Where that is cut into chunks of a few KiB,
// the reader reads through them, which is faster than a round trip for each header.
import { open, SeekCurrent } from '@core/readseeker';
import { requireArguments } from './arguments.js';

const SIGNATURE = '89504e470d0a1a0a';
const CRC_BYTES = 4;

const [url] = requireArguments('URL');
await using reader = await open(url);

async function read(length: number): Promise<Buffer> {
  const buffer = Buffer.alloc(length);
  await reader.readFull(buffer);
  return buffer;
}

if ((await read(8)).toString('hex') !== SIGNATURE) throw new Error('This is not a PNG.');

let type: string;
do {
  const header = await read(8);
  const length = header.readUInt32BE(0);
  type = header.toString('latin1', 4);
  if (!/^[a-z]{4}$/i.test(type)) throw new Error(`No chunk at offset ${reader.position - 8}.`);

  if (type === 'IHDR') {
    const size = await read(8);
    console.log(`${size.readUInt32BE(0)} x ${size.readUInt32BE(4)} pixels`);
    reader.seek(-size.length, SeekCurrent);
  }
  console.log(`${type} ${length}`);
  // A seek sends nothing, so skipping a chunk is free.
  reader.seek(length + CRC_BYTES, SeekCurrent);
} while (type !== 'IEND');
