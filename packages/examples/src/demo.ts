// `npm run demo [-- URL]`: seeks in a file, looks into a zip, and prints what each step cost.
import { createHash } from 'node:crypto';
import { type Entry, NotAnArchiveError, openZip } from '@core/archive';
import { printable } from '@core/archive/printable';
import {
  open,
  RangeRequestsNotSupportedError,
  type ReadSeekerEvent,
  SeekEnd,
  UnexpectedEofError,
} from '@core/readseeker';
import { startDemoServer } from './demo-server.js';

const SAMPLE_BYTES = 16;
const SMALL_ENTRY_BYTES = 1024 * 1024;

const count = (value: number, unit: string): string =>
  `${value.toLocaleString('en-US')} ${unit}${value === 1 ? '' : 's'}`;

/** Prints each step beside the requests and bytes that it took. */
class Meter {
  readonly #total = { requests: 0, bytes: 0 };
  #printed = { ...this.#total };

  readonly onEvent = (event: ReadSeekerEvent): void => {
    if (event.type === 'request') this.#total.requests++;
    if (event.type === 'progress') this.#total.bytes += event.bytes;
  };

  step(text: string): void {
    const requests = count(this.#total.requests - this.#printed.requests, 'request');
    const bytes = count(this.#total.bytes - this.#printed.bytes, 'byte');
    this.#printed = { ...this.#total };
    console.log(`  ${text.padEnd(60)} ${requests.padEnd(11)} ${bytes.padStart(15)}`);
  }

  sumUp(size: number | undefined): void {
    const { requests, bytes } = this.#total;
    const share = size ? `, ${((bytes / size) * 100).toPrecision(3)}% of the file` : '';
    console.log(`  In all: ${count(requests, 'request')} and ${count(bytes, 'byte')}${share}.\n`);
  }
}

/** Resolves to the size. */
async function seekAndRead(url: string): Promise<number | undefined> {
  const meter = new Meter();
  await using reader = await open(url, { onEvent: meter.onEvent });
  const { size } = reader;
  meter.step(`open: ${size === undefined ? 'size unknown' : count(size, 'byte')}`);

  const showBytes = async (): Promise<void> => {
    const { position } = reader;
    const buffer = Buffer.alloc(SAMPLE_BYTES);
    await reader.readFull(buffer).catch((error: unknown) => {
      if (!(error instanceof UnexpectedEofError) || reader.position !== reader.size) throw error;
    });
    const hex = buffer.toString('hex', 0, reader.position - position);
    meter.step(`read at ${String(position).padStart(13)}: ${hex}`);
  };
  await showBytes();
  if (size) {
    reader.seek(Math.floor(size / 2));
    await showBytes();
    await showBytes();
    reader.seek(-Math.min(SAMPLE_BYTES, size), SeekEnd);
    await showBytes();
  }
  meter.sumUp(size);
  return size;
}

async function listAndReadZip(url: string, size: number | undefined): Promise<void> {
  const meter = new Meter();
  await using zip = await openZip(url, { onEvent: meter.onEvent });
  const files: Entry[] = [];
  for await (const entry of zip.entries()) if (entry.type === 'file') files.push(entry);
  meter.step(`list: ${count(files.length, 'file')}`);

  const small = files.filter((file) => file.size > 0 && file.size <= SMALL_ENTRY_BYTES);
  const entry = small[Math.floor(small.length / 2)] ?? files.sort((a, b) => a.size - b.size)[0];
  if (entry) {
    const hash = createHash('sha256');
    for await (const chunk of entry.stream()) hash.update(chunk);
    meter.step(`read ${printable(entry.name)}: ${count(entry.size, 'byte')}`);
    console.log(`    sha256 ${hash.digest('hex')}`);
  }
  meter.sumUp(size);
}

async function demoOnOwnServer(): Promise<void> {
  await using server = await startDemoServer();
  console.log('Seeking in a generated file, on a server in this process');
  await seekAndRead(server.fileUrl);
  console.log(`Looking into a zip of ${count(server.zipSize, 'byte')}`);
  await listAndReadZip(server.zipUrl, server.zipSize);
}

async function demoOn(url: string): Promise<void> {
  console.log('Seeking in the file');
  const size = await seekAndRead(url);
  console.log('Looking into it as a zip');
  await listAndReadZip(url, size).catch((error: unknown) => {
    if (!(error instanceof NotAnArchiveError)) throw error;
    console.log('  It is not a zip.');
  });
}

// The reader of our output, such as `head`, may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : 1),
);

const [url] = process.argv.slice(2);
if (url !== undefined && !/^https?:\/\//i.test(url)) {
  console.error('Usage: npm run demo [-- URL], where URL starts with http:// or https://');
  process.exit(2);
}
await (url ? demoOn(url) : demoOnOwnServer()).catch((error: Error) => {
  const message =
    error instanceof RangeRequestsNotSupportedError
      ? 'This server does not answer range requests, so its files can only be read forwards.'
      : printable(error.message);
  console.error(`${error.name}: ${message}`);
  process.exitCode = 1;
});
