// The planner with a fixed policy, for `@core/parallel`, whose callers choose their own numbers.
import type { OpenSource, Source } from '@core/readseeker';
import { borrow } from '@core/readseeker/internal';
import { Cache } from './cache.js';
import { EXACT, forwardOnlyPolicy, type Policy } from './plan/policy.js';

export type { Policy };

/**
 * Plans reads by `policy`, and otherwise fetches exactly what is read. It keeps at most `maxBytes`.
 * It borrows `source`, and needs closing only to end reads that are in progress.
 */
export function withPolicy(
  source: Source,
  policy: Partial<Policy>,
  maxBytes = 1024 * 1024,
): OpenSource {
  const fixed = { ...EXACT, ...policy };
  return new Cache(borrow(source), {
    maxBytes,
    wholeFileBytes: 0,
    room: 0,
    maxReadAhead: 0,
    readAheadFactor: 0,
    clock: () => 0,
    policyFor: ({ isForwardOnly }) => (isForwardOnly ? forwardOnlyPolicy(maxBytes) : fixed),
  });
}

/** @deprecated Use `Policy`. Only the sizes that `withSizes` names still have an effect. */
export type Sizes = Readonly<
  Record<
    | ('block' | 'tail' | 'gap' | 'listGap' | 'surplus' | 'detour' | 'listRanges' | 'maxPart')
    | ('onTheWire' | 'headStart' | 'minPiece' | 'maxPiece' | 'connections' | 'requests' | 'lead')
    | ('leadEarnedOver' | 'room' | 'skip' | 'readAhead' | 'readAheadFactor' | 'firstFactor'),
    number
  >
>;

/** @deprecated Use `withPolicy`. */
export function withSizes(source: Source, sizes: Partial<Sizes>, maxBytes?: number): OpenSource {
  const {
    block: blockSize = EXACT.blockSize,
    gap: mergeGap = EXACT.mergeGap,
    listGap = EXACT.listGap,
    listRanges: maxRanges = EXACT.maxRanges,
    maxPiece: pieceBytes = EXACT.pieceBytes,
    connections = EXACT.connections,
    requests: maxRequests = EXACT.maxRequests,
  } = sizes;
  const policy = { blockSize, mergeGap, listGap, maxRanges, pieceBytes, connections, maxRequests };
  return withPolicy(source, policy, maxBytes);
}
