import { join } from 'node:path';
import { expect } from 'chai';
import { README } from '../../docs/site.js';
import { entries, withUmbrellaNames } from '../workspace.js';
import { assertMapsReachSource, assertNoDeadLink } from './contents.js';
import { block, followCommands, runExample, runReadmeSamples } from './manual.js';
import {
  ALL_TYPES,
  asTested,
  freshClone,
  INSTALLERS,
  NODE_TYPES,
  OLDEST_TSC,
  Project,
  selfContained,
  TESTED_PEERS,
} from './project.js';

const SECTION = ['docs/install.md', 'Installing from git, as one package'];

describe('the single package, installed from git beside an old yauzl', () => {
  const project = new Project(INSTALLERS.npm, withUmbrellaNames);
  const installed = join(project.folder, 'node_modules/readseeker');
  before(async () => {
    await project.install(['yauzl@2', asTested('@types/node')]);
    await followCommands(project, ...SECTION, await freshClone());
  });

  it("runs the manual's example", async () => {
    expect(await runExample(project, block(...SECTION, 'js'))).to.include(README);
  });
  it("runs the README's samples", () => runReadmeSamples(project));
  it('does the main job', () => project.runJobs());
  it('has the command', () => project.runCommand());
  it('has types', () => project.importAll(selfContained, NODE_TYPES));
  it('has types for node10 resolution in TypeScript 5.4', () =>
    project.importAll(
      selfContained,
      `${NODE_TYPES} --module es2022 --moduleResolution node10`,
      OLDEST_TSC,
    ));
  it('has no dead link in a README', () => assertNoDeadLink(installed, /README\.md$/));
  it('has maps that reach its source', () => assertMapsReachSource(installed));

  it('has every adapter, once the peers are there', async () => {
    await project.install(TESTED_PEERS);
    await project.importAll(entries, `${ALL_TYPES} --skipLibCheck`);
  });
});
