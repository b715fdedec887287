import { printable } from '@core/archive/printable';

const UNITS = ['KiB', 'MiB', 'GiB', 'TiB', 'PiB'];

/** One line of JSON. `JSON.stringify` alone leaves some unprintable characters as they are. */
export function toJson(value: object): string {
  return printable(JSON.stringify(value, (_, field: unknown) => field ?? null));
}

/** A URL without its login, query and fragment, any of which may be a secret. */
export function publicUrl(url: string | URL): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return `${Math.round(bytes)} B`;
  const power = Math.floor(Math.log2(bytes) / 10);
  return `${(bytes / 1024 ** power).toFixed(1)} ${UNITS[power - 1]}`;
}
