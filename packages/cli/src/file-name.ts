import { unescape } from 'node:querystring';
import { UsageError } from './errors.js';
import { UNPRINTABLE } from './text.js';

/** The limit of common file systems. */
const MAX_NAME_BYTES = 255;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** The URL's last segment as a plain name: no other folder, no hidden file, nothing like an option. */
export function fileNameOf({ pathname }: URL): string {
  const name = unescape(pathname.slice(pathname.lastIndexOf('/') + 1))
    .replace(UNPRINTABLE, '_')
    .replace(/[/\\:*?"<>|]|^[-.~ ]/g, '_')
    .replace(WINDOWS_DEVICE, '_$&');
  if (name !== '' && Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  throw new UsageError('The URL does not end with a usable file name. Give one with --output.');
}
