import { collect } from '@core/testing';
import yazl from 'yazl';

export function zipOf(fill: (zip: yazl.ZipFile) => void): Promise<Uint8Array> {
  const zip = new yazl.ZipFile();
  fill(zip);
  zip.end();
  return collect(zip.outputStream);
}

/** A zip in which each file holds its own name. */
export function zipOfNames(names: string[]): Promise<Uint8Array> {
  return zipOf((zip) => {
    for (const name of names) {
      if (name.endsWith('/')) zip.addEmptyDirectory(name);
      else zip.addBuffer(Buffer.from(name), name);
    }
  });
}
