// Servers and archives choose much of what we print, so it must not be able to drive a terminal.

/** Control characters, line breaks, and the marks that reorder text. */
export const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const UNITS = ['KiB', 'MiB', 'GiB', 'TiB', 'PiB'];

/** Spells unprintable characters as JSON does, such as `\u001b`. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** One line of JSON. `JSON.stringify` alone leaves some unprintable characters as they are. */
export function toJson(value: object): string {
  return printable(JSON.stringify(value, (_, field: unknown) => field ?? null));
}

/** A URL without its login, query and fragment, any of which may be a secret. */
export function publicUrl({ origin, pathname }: URL): string {
  return origin + pathname;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${Math.round(bytes)} B`;
  const power = Math.floor(Math.log2(bytes) / 10);
  return `${(bytes / 1024 ** power).toFixed(1)} ${UNITS[power - 1]}`;
}
