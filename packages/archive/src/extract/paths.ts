// Which names may become paths. No I/O.
import { isAbsolute, relative, sep } from 'node:path';
import { quote } from '../text.js';
import { ExtractError } from './error.js';

const IS_WINDOWS = sep === '\\';
/** On Windows these name a device or a stream of another file, or are silently changed. */
const RESERVED_ON_WINDOWS = /:|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** What makes a path absolute, with or without a drive of Windows. */
const ROOT = /^([a-z]:)?\//i;

export interface PathRules {
  readonly isZip: boolean;
  /** The option of that name. */
  readonly rootfs: boolean;
}

/** The folders and the file that `name` leads through. None at all means the folder itself. */
export function splitName(name: string, { isZip, rootfs }: PathRules): string[] {
  // Tools on Windows put backslashes into zips. In a tar, one is a character like any other.
  const path = isZip || IS_WINDOWS ? name.replaceAll('\\', '/') : name;
  const parts = path
    .replace(ROOT, '')
    .split('/')
    .filter((part) => part !== '' && part !== '.');
  if (parts.includes('..')) throw unsafe(name, 'its name has ".." in it');
  if (path.includes('\0') || (IS_WINDOWS && parts.some((part) => RESERVED_ON_WINDOWS.test(part)))) {
    throw unsafe(name, 'no file can have that name');
  }
  // Some services put a directory "/" into every zip, which means the folder itself.
  if (!rootfs && parts.length > 0 && ROOT.test(path)) {
    throw unsafe(
      name,
      'its name is an absolute path',
      'Pass `rootfs` to put it inside the folder.',
    );
  }
  return parts;
}

/** Whether `path` is `folder`, or below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function unsafe(name: string, reason: string, advice?: string): ExtractError {
  const message = `${quote(name)} was skipped: ${reason}.`;
  return new ExtractError('ERR_UNSAFE_PATH', advice ? `${message} ${advice}` : message);
}
