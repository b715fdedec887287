import { RangeRequestsNotSupportedError } from '@core/readseeker';
import { ContentDoesNotExistError, createPartialContentHandler } from '@core/serve';
import { assertBytes, content } from '@core/testing';
import { expect } from 'chai';
import { bytesOf, describeBoth, TestSource, useListen } from './support.js';

/** The query makes Node load the module a second time, as it would from a second install. */
const copyOf = (name, file) => import(new URL(`${file}?copy`, import.meta.resolve(name)).href);

describeBoth('errors from a second copy of the core', (ask) => {
  it('sends the whole file, and not 502, when the source turns out to have no ranges', async () => {
    const { RangeRequestsNotSupportedError: Copy } = await copyOf('@core/readseeker', 'errors.js');
    expect(Copy).to.not.equal(RangeRequestsNotSupportedError);
    const before = (position) => {
      if (position > 0) throw new Copy('No ranges.');
    };
    const response = await ask(new TestSource({ before }), { headers: { range: 'bytes=10-19' } });
    expect(response.status).to.equal(200);
    assertBytes(await bytesOf(response), content(0, 100));
  });
});

describe('errors from a second copy of this package', () => {
  const listen = useListen();

  it('answers its ContentDoesNotExistError with 404, and not 502', async () => {
    const { ContentDoesNotExistError: Copy } = await copyOf('@core/serve', 'partial-content.js');
    expect(Copy).to.not.equal(ContentDoesNotExistError);
    const url = await listen(createPartialContentHandler(() => Promise.reject(new Copy('Gone.'))));
    expect((await fetch(url)).status).to.equal(404);
  });
});
