// Starts headless browsers that reach 127.0.0.1 and nothing else. Left to themselves, they call home.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer, { type Browser, type LaunchOptions } from 'puppeteer-core';

export const BROWSERS = ['Chromium', 'Firefox'] as const;
export type BrowserName = (typeof BROWSERS)[number];

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** With no name resolved and no proxy, only a URL that holds an address can be reached. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
};

/** Its profile is a temporary folder, so it has a disk cache, which a private window has not. */
export function launch(name: BrowserName, firefoxPreferences: object = {}): Promise<Browser> {
  const options: LaunchOptions =
    name === 'Chromium'
      ? { browser: 'chrome', executablePath: findProgram('chromium'), args: CHROMIUM_FLAGS }
      : {
          browser: 'firefox',
          executablePath: findProgram('firefox-esr', 'firefox'),
          extraPrefsFirefox: { ...FIREFOX_PREFERENCES, ...firefoxPreferences },
        };
  // Watching the network would slow it, and the test's own timeout covers a slow start.
  return puppeteer.launch({ ...options, networkEnabled: false, timeout: 0 });
}

function findProgram(...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path) throw new Error(`There is no ${names.join(' or ')} on PATH. See .ci/run.`);
  return path;
}
