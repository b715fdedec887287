// The planner with fixed sizes, for `@core/parallel`, whose callers choose their own numbers.
import type { OpenSource, Source } from '@core/readseeker';
import { Cache } from './cache.js';
import { EXACT, type Sizes } from './plan/sizes.js';

export type { Sizes };

/**
 * Plans reads by `sizes`, and otherwise fetches exactly what is read. It keeps at most `maxBytes`.
 * It fetches nothing that no read is waiting for, so it needs no closing, which would close `source`.
 */
export function withSizes(
  source: Source,
  sizes: Partial<Sizes>,
  maxBytes = 1024 * 1024,
): OpenSource {
  const fixed = { ...EXACT, ...sizes };
  return new Cache(source, { maxBytes, clock: Date.now, sizesFor: () => fixed });
}
