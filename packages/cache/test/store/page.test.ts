import { sharedCache } from '@core/cache';
import { fromBytes } from '@core/readseeker';
import { assertBytes, bytesAt, content, seededRandom } from '@core/testing';
import { expect } from 'chai';
import { mapStore, PATIENT } from './support.js';

describe('the pieces of a page', () => {
  it('agree with a plain model after any reads, in memory and in the store', async () => {
    const SIZE = 300;
    for (let seed = 0; seed < 20; seed++) {
      const random = seededRandom(seed);
      const store = mapStore();
      const isHeld = Array.from({ length: SIZE }, () => false);
      for (let process = 0; process < 3; process++) {
        const cache = sharedCache({ store, ...PATIENT });
        const source = Object.assign(fromBytes(content(0, SIZE)), { etag: '"a"' });
        const file = cache.wrap(source, 'k');
        for (let count = 0; count < 12; count++) {
          const start = random.below(SIZE);
          const end = Math.min(SIZE, start + 1 + random.below(40));
          const gaps = await file.missing({ start, end });
          const isMissing = (at) => gaps.some((gap) => gap.start <= at && at < gap.end);
          const found = Array.from({ length: end - start }, (_, at) => !isMissing(start + at));
          expect(found).to.deep.equal(isHeld.slice(start, end));
          expect(file.peek({ start, end })).to.deep.equal(
            gaps[0] ? undefined : content(start, end),
          );
          assertBytes(await bytesAt(file, start, end - start), content(start, end));
          isHeld.fill(true, start, end);
        }
        await cache.close();
      }
    }
  });
});
