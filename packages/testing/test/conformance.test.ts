import { fromBytes } from '@core/readseeker';
import { describeOpenSource, describeSource } from '@core/testing';
import { expect } from 'chai';

/** The titles of the checks that fail for `fromBytes` with some members replaced. */
async function failuresOf(flaw, suite = describeSource) {
  const checks: [string, () => Promise<void>][] = [];
  const runner = { describe: (_, body) => body(), it: (title, test) => checks.push([title, test]) };
  const create = (bytes) => {
    const source = fromBytes(bytes);
    return Object.assign(source, flaw(fromBytes(bytes), bytes));
  };
  suite('flawed', create, runner);
  const failures: string[] = [];
  for (const [title, test] of checks) await test().catch(() => failures.push(title));
  return failures.join('\n');
}

describe('the conformance suite', () => {
  it('passes a sound source', async () => expect(await failuresOf(() => ({}))).to.equal(''));

  it('asks only an OpenSource to take any buffer and a bigint offset', async () => {
    const narrow = (sound) => ({
      async readAt(buffer, offset, options) {
        return sound.readAt.call(this, buffer.subarray(), offset + 0, options);
      },
    });
    expect(await failuresOf(narrow)).to.equal('');
    expect(await failuresOf(narrow, describeOpenSource)).to.match(
      /any view.*anything else.*bigint/s,
    );
  });

  const flaws = {
    'fills the buffer': (sound) => ({
      readAt: (buffer, offset) => sound.readAt(buffer, offset % 65_536),
    }),
    'changes its chunks': (_, bytes) => ({
      async *range(start, end) {
        yield bytes.subarray(start, end);
      },
    }),
    'by a range list': () => ({
      async requestRanges([{ start, end }], consume) {
        const body = fromBytes(new Uint8Array(end - start)).range(0);
        await consume({ contentRange: `bytes ${start}-${end - 1}/*`, body });
        return true;
      },
    }),
    'by `read`': () => ({ seek() {}, read: async (buffer) => buffer.length }),
    'already aborted': (sound) => ({ range: (start, end) => sound.range(start, end) }),
    'once disposed of': () => ({ close: async () => {} }),
  };
  for (const [title, flaw] of Object.entries(flaws)) {
    it(`fails "${title}" for a source with that flaw`, async () => {
      expect(await failuresOf(flaw)).to.include(title);
    });
  }
});
