// Finds the samples in the manual.
import { relative } from 'node:path';
import { ROOT } from '../release/workspace.js';
import { PAGES, readPage } from './pages.js';

const FENCED_BLOCK =
  /^(?<indent> *)(?<fence>`{3,})(?<language>\w*).*\n(?<code>[^]*?)^\k<indent>\k<fence> *$/;
const HEADING = /^(?<level>#+) (?<title>.*)$/;
const TESTER = /^<!-- tested by (?<tester>\S+) -->$/;
const LANDMARKS = new RegExp(
  [FENCED_BLOCK, HEADING, TESTER].map(({ source }) => source).join('|'),
  'gm',
);

/** It runs every `ts` and `js` block that no comment leaves to another file. */
const DEFAULT_TESTER = 'scripts/docs/samples.test.ts';

export interface Sample {
  /** Relative to the root. */
  page: string;
  /** The line of its opening fence, counted from 1. */
  line: number;
  /** The nearest one above it. */
  heading: string;
  language: string;
  code: string;
  /** The file that tests it, relative to the root. */
  tester: string;
}

/**
 * Every fenced block of a page. A line `<!-- tested by FILE -->` leaves the rest of its section to
 * FILE, or the whole page if it stands above the first `##` heading.
 */
export function blocksIn(page: string, markdown = readPage(page)): Sample[] {
  const blocks: Sample[] = [];
  let heading = '';
  let isIntroduction = true;
  let pageTester = DEFAULT_TESTER;
  let tester = pageTester;
  for (const { index, groups = {} } of markdown.matchAll(LANDMARKS)) {
    if (groups.title) {
      heading = groups.title;
      isIntroduction &&= groups.level === '#';
      tester = pageTester;
    } else if (groups.tester) {
      tester = groups.tester;
      if (isIntroduction) pageTester = tester;
    } else {
      const { language = '', code = '' } = groups;
      const line = markdown.slice(0, index).split('\n').length;
      blocks.push({ page, line, heading, language, code, tester });
    }
  }
  return blocks;
}

/** The blocks of a page that are programs. */
export function samplesIn(page: string, markdown?: string): Sample[] {
  return blocksIn(page, markdown).filter(({ language }) =>
    /^(ts|typescript|js|javascript)$/.test(language),
  );
}

export function manualSamples(): Sample[] {
  return PAGES.flatMap((page) => samplesIn(page));
}

/** The samples that the manual leaves to `file`, which is its own `import.meta.filename`. */
export function samplesTestedBy(file: string): Sample[] {
  const samples = manualSamples().filter(({ tester }) => tester === relative(ROOT, file));
  if (samples.length === 0) throw new Error(`No page of the manual leaves a sample to ${file}.`);
  return samples;
}
