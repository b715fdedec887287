import { RangeServer, type ServerOptions } from './server.js';

/** The part of mocha, node:test, Jest or Vitest that we use. It defaults to the globals. */
export interface TestRunner {
  describe(title: string, body: () => void): unknown;
  it(title: string, test: () => Promise<void>): unknown;
  beforeEach(hook: () => Promise<void>): unknown;
  afterEach(hook: () => Promise<void>): unknown;
}

export const globalRunner = globalThis as unknown as TestRunner;

/**
 * Gives each test of the enclosing suite a new server, and fails a test that leaves a response
 * unreleased. `onStart` receives the server before the test runs.
 */
export function useServer(
  onStart: (server: RangeServer) => void,
  options: ServerOptions = {},
  runner: TestRunner = globalRunner,
): void {
  let server: RangeServer;
  runner.beforeEach(async () => {
    server = await RangeServer.start(options);
    onStart(server);
  });
  runner.afterEach(() => server.idle().finally(() => server.close()));
}
