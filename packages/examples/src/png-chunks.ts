// A PNG's size and chunk list, without its pixel data.
import { open, SeekCurrent } from '@core/readseeker';

await using reader = await open(process.argv[2] ?? '');
const header = Buffer.alloc(8);
reader.seek(8);
for (let type = ''; type !== 'IEND'; ) {
  await reader.readFull(header);
  type = header.toString('latin1', 4);
  console.log(type, header.readUInt32BE(0));
  reader.seek(header.readUInt32BE(0) + 4, SeekCurrent);
}
