import assert from 'node:assert/strict';
import { step } from './commands.js';
import { dependenciesOf, licenceFaults } from './licences.js';
import { packages } from './workspace.js';

const dependencies = dependenciesOf(packages.map(({ path }) => path));
await step(`the ${dependencies.length} packages that we depend on have permissive licences`, () =>
  assert.deepEqual(dependencies.flatMap(licenceFaults), []),
);
