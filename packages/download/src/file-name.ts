// A server chooses these names, so they must not reach another folder, hide, or look like options.
import { isUtf8 } from 'node:buffer';
import { unescape } from 'node:querystring';

/** The limit of common file systems. */
export const MAX_NAME_BYTES = 255;
/** Control characters, line breaks, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** `; name="quoted"` or `; name=bare`. Many servers leave a name with spaces unquoted. */
const PARAMETER = /(?:^|;)\s*([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

/**
 * The URL's last segment as a safe file name, or `undefined` if it is empty or too long. Slashes,
 * control characters, what Windows forbids, and a leading dot, dash, tilde or space become `_`.
 */
export function fileNameOf(url: string | URL): string | undefined {
  // The platform's error would quote the URL, secrets and all.
  if (!URL.canParse(url)) throw new TypeError('`url` must be an absolute URL.');
  const { pathname } = new URL(url);
  return makeSafe(unescape(pathname.slice(pathname.lastIndexOf('/') + 1)));
}

/** The safe file name that a Content-Disposition header suggests (RFC 6266, 4.3). */
export function suggestedName(disposition: string): string | undefined {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of disposition.matchAll(PARAMETER)) {
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? bare.trim());
  }
  const extended = /^(?:utf-8|iso-8859-1)'[^']*'(.+)/i.exec(parameters.get('filename*') ?? '')?.[1];
  // Headers come one character a byte.
  const latin1 = extended?.replace(/%([\da-f]{2})/gi, decodeByte) ?? parameters.get('filename');
  const bytes = Buffer.from(latin1 ?? '', 'latin1');
  return makeSafe(bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1'));
}

function decodeByte(_escape: string, hex: string): string {
  return String.fromCharCode(Number.parseInt(hex, 16));
}

function makeSafe(text: string): string | undefined {
  const name = text
    .replace(UNPRINTABLE, '_')
    .replace(/[/\\:*?"<>|]|^[-.~ ]/g, '_')
    .replace(WINDOWS_DEVICE, '_$&');
  return name !== '' && Buffer.byteLength(name) <= MAX_NAME_BYTES ? name : undefined;
}
