import { spawnSync } from 'node:child_process';
import { expect } from 'chai';

describe('the soak', () => {
  for (const bug of ['resume', 'validator']) {
    it(`finds wrong bytes when the ${bug} is broken`, () => {
      const args = [
        '--import=tsx/esm',
        'scripts/soak/main.ts',
        '--operations=20000',
        `--break=${bug}`,
      ];
      const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      expect(stdout).to.match(/[1-9]\d* wrong bytes/);
      expect(status).to.equal(1);
    }).timeout(300_000);
  }
});
