/** Whatever some browser would not take literally inside quotes (RFC 6266, appendix D). */
const NOT_PLAIN = /[^ -~]|["\\]|%(?=[\dA-Fa-f]{2})/gu;

/** Content-Disposition (RFC 6266). A name that is not plain goes in `filename*` (RFC 8187). */
export function formatDisposition(type: string, fileName: string | undefined): string {
  if (!fileName) return type;
  const plainName = fileName.replace(NOT_PLAIN, '_');
  const plain = `${type}; filename="${plainName}"`;
  return plainName === fileName ? plain : `${plain}; filename*=UTF-8''${percentEncode(fileName)}`;
}

/** `encodeURIComponent` throws on a lone surrogate, and lets `'()*` through. */
function percentEncode(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    const hex = byte.toString(16).toUpperCase().padStart(2, '0');
    return /[\w.~-]/.test(character) ? character : `%${hex}`;
  }).join('');
}
