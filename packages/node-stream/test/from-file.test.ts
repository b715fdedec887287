import { execFileSync } from 'node:child_process';
import { mkdtemp, open, rename, rm, truncate, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromFile } from '@core/node-stream';
import { ContentHasChangedError } from '@core/readseeker';
import { assertBytes, bytesAt, content, describeOpenSource, rejection } from '@core/testing';
import { expect } from 'chai';

describe('fromFile', () => {
  let folder;
  let path;
  beforeEach(async () => {
    folder = await mkdtemp(join(tmpdir(), 'from-file-'));
    path = join(folder, 'file');
    await writeFile(path, content(0, 1000));
    await utimes(path, 1e9, 1e9);
  });
  afterEach(() => rm(folder, { recursive: true }));

  describeOpenSource('fromFile', async (bytes) => {
    await writeFile(path, bytes);
    return fromFile(path);
  });

  it('has a strong ETag and the date of the file', async () => {
    await using source = await fromFile(path);
    expect(source.etag).to.match(/^"[\w-]+"$/);
    expect(source.lastModified).to.equal('Sun, 09 Sep 2001 01:46:40 GMT');
  });

  it('reads across the 4 GiB mark', async () => {
    await using file = await open(path, 'r+');
    await file.write(content(0, 20), 0, 20, 4_294_967_290);
    await using source = await fromFile(path);
    assertBytes(await bytesAt(source, 4_294_967_290, 100), content(0, 20));
  });

  it('reports a file that is rewritten or truncated in place', async () => {
    await using source = await fromFile(path);
    await writeFile(path, content(0, 1000, 1));
    expect(await rejection(bytesAt(source, 0, 10))).to.be.instanceOf(ContentHasChangedError);
    await truncate(path, 5);
    expect(await rejection(bytesAt(source, 500, 10))).to.be.instanceOf(ContentHasChangedError);
  });

  it('goes on reading the old version of a file that is replaced by a rename', async () => {
    await using source = await fromFile(path);
    await writeFile(`${path}.new`, content(0, 1000, 1));
    await rename(`${path}.new`, path);
    assertBytes(await bytesAt(source, 0, 1000), content(0, 1000));
  });

  it('takes over a FileHandle, even of a file that has no name any more', async () => {
    const handle = await open(path);
    await rm(path);
    const source = await fromFile(handle);
    assertBytes(await bytesAt(source, 0, 1000), content(0, 1000));
    await source.close();
    expect(handle.fd).to.equal(-1);
  });

  it('refuses a missing file, a folder and a named pipe', async () => {
    execFileSync('mkfifo', [join(folder, 'pipe')]);
    expect(await rejection(fromFile(join(folder, 'none')))).to.include({ code: 'ENOENT' });
    expect(await rejection(fromFile(folder))).to.include({ code: 'EISDIR' });
    expect(await rejection(fromFile(join(folder, 'pipe')))).to.include({ code: 'ESPIPE' });
  });
});
