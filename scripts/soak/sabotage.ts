// A module hook that puts one bug into the built core as it loads, to show that the soak can fail.
import type { InitializeHook, LoadHook } from 'node:module';

export const BUGS = {
  resume: {
    file: '/readseeker/dist/http/remote-file.js',
    sound: 'const resume = (error) => {',
    broken: 'const resume = (error) => { position = Math.max(0, position - 1);',
  },
  validator: {
    file: '/readseeker/dist/version.js',
    sound: '|| was === now)',
    broken: '|| true)',
  },
};

let bug: (typeof BUGS)[keyof typeof BUGS];

export const initialize: InitializeHook<keyof typeof BUGS> = (name) => {
  bug = BUGS[name];
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  if (!url.endsWith(bug.file)) return loaded;
  const text = Buffer.from(loaded.source as Uint8Array).toString();
  if (!text.includes(bug.sound)) throw new Error(`${bug.file} no longer has "${bug.sound}".`);
  return { ...loaded, source: text.replace(bug.sound, bug.broken) };
};
