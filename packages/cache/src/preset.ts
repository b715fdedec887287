// The planner with fixed sizes, for `@core/parallel`, whose callers choose their own numbers.
import type { OpenSource, Source } from '@core/readseeker';
import { Cache } from './cache.js';
import { EXACT, type Sizes } from './plan/sizes.js';

export type { Sizes };

class Preset extends Cache {
  protected override async dispose(): Promise<void> {
    this.stopFetching();
  }
}

/**
 * Plans reads by `sizes`, and otherwise fetches exactly what is read. It keeps at most `maxBytes`.
 * It borrows `source`, and needs closing only to end reads that are in progress.
 */
export function withSizes(
  source: Source,
  sizes: Partial<Sizes>,
  maxBytes = 1024 * 1024,
): OpenSource {
  const fixed = { ...EXACT, ...sizes };
  return new Preset(source, { maxBytes, clock: Date.now, sizesFor: () => fixed });
}
