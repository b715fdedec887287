// Bytes to text, and text to what a message may show.
import { printable } from './printable.js';

const MAX_QUOTED = 200;

/** Bytes 128 to 255 of code page 437, the zip format's own, which `TextDecoder` lacks. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** The code pages of Windows in East Asia, by their usual names, which `TextDecoder` does not take. */
const LABELS = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

/** UTF-32's mark begins with UTF-16's, so it comes first. */
const BYTE_ORDER_MARKS: [mark: string, decode: Decode][] = [
  ['\xef\xbb\xbf', decodeLossily],
  ['\xff\xfe\0\0', (bytes) => decodeUtf32(bytes, true)],
  ['\0\0\xfe\xff', (bytes) => decodeUtf32(bytes, false)],
  ['\xff\xfe', (bytes) => decoderFor('utf-16le')(bytes)],
  ['\xfe\xff', (bytes) => decoderFor('utf-16be')(bytes)],
];

export type Decode = (bytes: Uint8Array) => string;

/** Made on first use, because jsdom has no `TextDecoder` and importing must work there. */
let strictUtf8: InstanceType<typeof TextDecoder> | undefined;

/** An encoding that the runtime does not know is a `TypeError`. */
export function decoderFor(encoding: string): Decode {
  const label = String(encoding).toLowerCase();
  if (label === 'cp437' || label === 'ibm437') return decodeCp437;
  try {
    const decoder = new TextDecoder(LABELS.get(label) ?? label, { ignoreBOM: true });
    if (decoder.encoding === 'utf-8') return (bytes) => decoder.decode(bytes);
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1, and loses € and curly quotes.
    return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new TypeError(
      `\`encoding\` must name an encoding, such as gbk, shift_jis or windows-1252, not ${quote(label)}.`,
      { cause },
    );
  }
}

/** A file's text. A byte order mark says more than the caller can know, so it wins over `decode`. */
export function decodeFile(bytes: Uint8Array, decode: Decode): string {
  const start = decodeLatin1(bytes.subarray(0, 4));
  for (const [mark, decodeMarked] of BYTE_ORDER_MARKS) {
    if (start.startsWith(mark)) return decodeMarked(bytes.subarray(mark.length));
  }
  return decode(bytes);
}

/** `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  strictUtf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-8, with U+FFFD for bytes that are invalid. */
export function decodeLossily(bytes: Uint8Array): string {
  return decoderFor('utf-8')(bytes);
}

/** One character for each byte. (`TextDecoder`'s latin1 is Windows-1252, and not in every runtime.) */
export function decodeLatin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

export function decodeCp437(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes, (byte) =>
    byte < 128 ? byte : CP437.charCodeAt(byte - 128),
  );
  return new TextDecoder('utf-16').decode(units);
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 <= bytes.length ? view.getUint32(at, isLittleEndian) : Infinity;
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  }
  return text;
}

/** A name from an archive, fit for a message: short, on one line, and inert in a terminal. */
export function quote(name: string): string {
  const short = name.length > MAX_QUOTED ? `${name.slice(0, MAX_QUOTED)}…` : name;
  return printable(JSON.stringify(short));
}
