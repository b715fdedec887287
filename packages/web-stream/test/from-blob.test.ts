import { openAsBlob } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ContentHasChangedError } from '@core/readseeker';
import { bytesAt, describeOpenSource, rejection } from '@core/testing';
import { fromBlob } from '@core/web-stream';
import { expect } from 'chai';

describeOpenSource('fromBlob', (bytes) => fromBlob(new Blob([bytes as BlobPart])));

describe('fromBlob', () => {
  it('has the type of the Blob, if that has one', () => {
    expect(fromBlob(new Blob([], { type: 'video/mp4' })).contentType).to.equal('video/mp4');
    expect(fromBlob(new Blob([])).contentType).to.equal(undefined);
  });

  it('reports a change to the file behind the Blob', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'from-blob-'));
    const path = join(folder, 'file');
    await writeFile(path, 'before');
    const source = fromBlob(await openAsBlob(path));
    await writeFile(path, 'and after');
    const error = await rejection(bytesAt(source, 0, 6)).finally(() =>
      rm(folder, { recursive: true }),
    );
    expect(error).to.be.instanceOf(ContentHasChangedError);
  });
});
