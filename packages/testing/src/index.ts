export { assertBytes, assertContent, bytesAt, collect, rejection } from './bytes.js';
export { describeOpenSource, describeSource } from './conformance.js';
export { content } from './content.js';
export type { Fault } from './fault.js';
export { type TestRunner, useServer } from './hooks.js';
export { type Quirk, quirks } from './quirks.js';
export { type Random, seededRandom } from './random.js';
export {
  type LoggedRequest,
  RangeServer,
  type Replacement,
  type ServerOptions,
  startServer,
} from './server.js';
export { describeStore, type TestedStore } from './store-conformance.js';
