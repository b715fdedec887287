import { ContentHasChangedError } from '../errors.js';
import type { RemoteFile } from './remote-file.js';
import { parseHttpDate } from './response.js';
import { VALIDATE_LEVELS } from './settings.js';

export interface Version {
  size?: number | undefined;
  lastModified?: string | undefined;
  etag?: string | undefined;
  contentType?: string | undefined;
}

/** In the order of `VALIDATE_LEVELS`. No level reaches the last. */
const FACTS = ['size', 'lastModified', 'etag', 'contentType'] as const;

/** Proxies weaken tags, and some drop the quotes or respell the date. */
function meaning(fact: keyof Version, text: string): string | number {
  return (fact === 'lastModified' && parseHttpDate(text)) || text.replace(/^W\/|"/g, '');
}

/** Compares what both the file and a response state, then learns what was not yet known. */
export function checkVersion(file: RemoteFile, seen: Version): void {
  for (const fact of FACTS.slice(0, VALIDATE_LEVELS.indexOf(file.settings.validate))) {
    const now = seen[fact] ?? file[fact];
    const was = file[fact] ?? now;
    if (was !== now && meaning(fact, `${was}`) !== meaning(fact, `${now}`)) {
      throw new ContentHasChangedError(
        `Expected the ${fact} ${was}, got ${now}: the file has changed. ` +
          'Open it again, or lower `validate` for mirrors.',
      );
    }
  }
  for (const fact of FACTS) file[fact] ??= seen[fact] as never;
}
