// A new user pastes the manual's commands into a shell, and its samples into files.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { packages } from '../workspace.js';
import { followCommands, runReadmeSamples } from './manual.js';
import { freshClone, Project } from './project.js';

describe(`followed literally on Node ${process.version}`, () => {
  let clone;
  before(async () => (clone = await freshClone()));

  it("the README's install and samples work, from a clone that was never set up", async () => {
    const project = new Project();
    await project.run(['rm', 'package.json']);
    await followCommands(project, 'README.md', 'Install', clone);
    await runReadmeSamples(project);
    await project.runCommand();
  });

  it('tarballs kept in a project install without the clone', async () => {
    const project = new Project();
    project.write('vendor/core-cache-0.0.1.tgz', 'an older version');
    await followCommands(project, 'docs/install.md', 'Keeping the tarballs in your project', clone);
    expect(readdirSync(join(project.folder, 'vendor'))).to.have.length(packages.length);
    await project.installBy(['npm', 'ci']);
    await runReadmeSamples(project);
  });

  it('the core installs alone', async () => {
    const project = new Project();
    await followCommands(project, 'docs/install.md', 'Installing only some packages', clone);
    expect(readdirSync(join(project.folder, 'node_modules/@core'))).to.eql(['readseeker']);
  });
});
