// Azure's blob storage emulator, with an account and a key that last as long as it runs.
import { createHmac, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { type Daemon, startDaemon } from './daemon.js';

const PROGRAM = join(import.meta.dirname, '../interop/node_modules/azurite/dist/src/blob/main.js');
const FLAGS = ['--disableTelemetry', '--inMemoryPersistence', '--silent'];
const ACCOUNT = 'readseeker';
const CONTAINER = 'files';
const SAS_VERSION = '2019-12-12';
const HOUR_MS = 3_600_000;

export interface BlobStore extends Daemon {
  /** Creates or replaces a blob. */
  upload(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** A URL that allows only reading, until `expiry`. */
  sasUrl(name: string, expiry?: Date): string;
}

export async function startAzurite(): Promise<BlobStore> {
  const key = randomBytes(32);
  const daemon = await startDaemon((port) => ({
    command: process.execPath,
    args: [PROGRAM, '--blobHost', '127.0.0.1', '--blobPort', `${port}`, ...FLAGS],
    env: { AZURITE_ACCOUNTS: `${ACCOUNT}:${key.toString('base64')}` },
  }));
  const container = `${daemon.origin}/${ACCOUNT}/${CONTAINER}`;
  const store: BlobStore = {
    ...daemon,
    upload: (name, bytes) => put(`${container}/${name}?${signature(key, 'cw')}`, bytes),
    sasUrl: (name, expiry) => `${container}/${name}?${signature(key, 'r', expiry)}`,
  };
  await put(`${container}?restype=container&${signature(key, 'cw')}`).catch(async (error) => {
    await daemon.stop();
    throw error;
  });
  return store;
}

/** The query of an account SAS for the blob service's containers and objects. */
function signature(key: Buffer, sp: string, expiry = new Date(Date.now() + HOUR_MS)): string {
  const fields = { sp, ss: 'b', srt: 'co', se: expiry.toISOString().replace(/\.\d+/, '') };
  // The blanks are the start time, the addresses and the protocol, which we do not restrict.
  const signed = [ACCOUNT, sp, fields.ss, fields.srt, '', fields.se, '', '', SAS_VERSION, ''];
  const sig = createHmac('sha256', key).update(signed.join('\n')).digest('base64');
  return new URLSearchParams({ ...fields, sv: SAS_VERSION, sig }).toString();
}

async function put(url: string, body?: Uint8Array<ArrayBuffer>): Promise<void> {
  const headers = { 'x-ms-blob-type': 'BlockBlob' };
  const response = await fetch(url, { method: 'PUT', headers, body });
  const text = await response.text();
  if (response.status !== 201) throw new Error(`Azurite answered ${response.status}: ${text}`);
}
