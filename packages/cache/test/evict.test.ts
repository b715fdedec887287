import { InvalidRangeError } from '@core/readseeker';
import { assertBytes, bytesAt, content, rejection } from '@core/testing';
import { expect } from 'chai';
import { assertRead, MIB, Recorder, steady } from './recorder.js';

describe('evict', () => {
  const stacks = { 'one cache': steady, 'a cache over a cache': (inner) => steady(steady(inner)) };
  for (const [title, stack] of Object.entries(stacks)) {
    it(`has ${title} fetch those bytes again, and no others`, async () => {
      const inner = new Recorder();
      const source = stack(inner);
      for (const start of [MIB, 5 * MIB]) await assertRead(source, start, 100);
      inner.version = 1;
      await source.evict([{ start: MIB + 10, end: MIB + 20 }]);
      assertBytes(await bytesAt(source, MIB + 10, 10), content(MIB + 10, MIB + 20, 1));
      await assertRead(source, 5 * MIB, 100);
      expect(inner.asked).to.have.length(3);
    });
  }

  it('forgets everything when it is given no ranges', async () => {
    const source = steady(new Recorder());
    for (const start of [0, 5 * MIB]) await assertRead(source, start, 100);
    await source.evict();
    expect(source.bytesHeld).to.equal(0);
  });

  it('refuses an invalid range', async () => {
    const error = await rejection(steady(new Recorder()).evict([{ start: 9, end: 5 }]));
    expect(error).to.be.instanceOf(InvalidRangeError);
  });
});
