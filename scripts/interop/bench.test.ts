// Keeps the benchmark's harness working. It asserts nothing about time.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'chai';

describe('the benchmark', () => {
  it('races a workload on loopback, and counts its traffic', async () => {
    const args = '--import tsx scripts/bench/main.ts scans/stream --link loopback --runs 1';
    const { stdout } = await promisify(execFile)(process.execPath, args.split(' '));
    expect(stdout).to.match(/^toNodeReadable .* 5 MB \(1\.00\) +2 *$/m);
    expect(stdout).to.match(/^one GET .* 5 MB +1 *$/m);
  });
});
