import { rejection } from '@core/testing';
import { expect } from 'chai';
import { entries } from '../workspace.js';
import {
  ALL_TYPES,
  allTarballs,
  asTested,
  BROWSER_TYPES,
  INSTALLERS,
  NODE_TYPES,
  OLDEST_TSC,
  Project,
  selfContained,
  TESTED_PEERS,
} from './project.js';

const tarballOf = async (folder) =>
  (await allTarballs()).filter((path) => path.includes(`/core-${folder}-`));

for (const [name, installer] of Object.entries(INSTALLERS)) {
  describe(`installed by ${name}`, () => {
    it('a sibling without the core is seen to ask a registry', async () => {
      const project = new Project(installer);
      await rejection(project.install(await tarballOf('web-stream')));
      expect(project.scopeRequests[0]).to.match(/^\/@core%2freadseeker$/i);
    });

    it('the core works alone, and needs no Node types', async () => {
      const project = new Project(installer);
      await project.install(await tarballOf('readseeker'));
      const core = entries.filter(({ owner }) => owner.folder === 'readseeker');
      await project.importAll(core, BROWSER_TYPES);
      await project.importAll(core, BROWSER_TYPES, OLDEST_TSC);
      await project.install([asTested('@types/node')]);
      await project.runJobs(['read']);
    });

    it('every package works, and the adapters once their peers are there', async () => {
      const project = new Project(installer);
      await project.install([...(await allTarballs()), asTested('@types/node')]);
      await project.runJobs();
      await project.runCommand();
      await project.importAll(selfContained, NODE_TYPES);

      await project.install(TESTED_PEERS);
      // The declarations of other people's parsers are not ours to check.
      await project.importAll(entries, `${ALL_TYPES} --skipLibCheck`);
    });
  });
}
