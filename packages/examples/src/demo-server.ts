// The files that the demo reads when it is given no URL.
import { collect, content, startServer } from '@core/testing';
import yazl from 'yazl';

const KIB = 1024;
const FILE_BYTES = 5 * KIB ** 3;
const ZIP_ENTRIES = 2000;

export interface DemoServer extends AsyncDisposable {
  fileUrl: string;
  zipUrl: string;
  zipSize: number;
}

export async function startDemoServer(): Promise<DemoServer> {
  const zip = await generateZip();
  const server = await startServer({ size: FILE_BYTES });
  return {
    fileUrl: server.url('/large.bin'),
    zipUrl: server.put('/large.zip', zip),
    zipSize: zip.length,
    [Symbol.asyncDispose]: () => server.close(),
  };
}

/** Short compressed notes, and a stored megabyte after every nineteen. */
function generateZip(): Promise<Uint8Array> {
  const zip = new yazl.ZipFile();
  for (let index = 1; index <= ZIP_ENTRIES; index++) {
    if (index % 20 === 0) {
      const bytes = content(index * KIB ** 2, (index + 1) * KIB ** 2);
      zip.addBuffer(Buffer.from(bytes), `data/${index}.bin`, { compress: false });
    } else {
      zip.addBuffer(Buffer.from(`This is note ${index}.\n`.repeat(200)), `notes/${index}.txt`);
    }
  }
  zip.end();
  return collect(zip.outputStream as AsyncIterable<Buffer>);
}
