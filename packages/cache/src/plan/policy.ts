// The planner's parameters, and how they follow from the link.
import { type Link, MIN_ROUND_TRIP_MS } from './link.js';

const KIB = 1024;
const MIB = 1024 * KIB;

export const MAX_CONNECTIONS = 8;

/** All sizes are in bytes. */
export interface Policy {
  readonly roundTripMs: number;
  /** The bandwidth-delay product: so many surplus bytes take as long as another request. */
  readonly roundTripBytes: number;
  /** A tiny read that is made alone fetches the aligned block around it. */
  readonly blockSize: number;
  /** Ranges at most this far apart are fetched as one. */
  readonly mergeGap: number;
  /** The same within a list, where leaving a gap out only takes another part. */
  readonly listGap: number;
  /** How many ranges a request may list. */
  readonly maxRanges: number;
  /** The most that a connection takes on at a time. */
  readonly pieceBytes: number;
  /** How far to read ahead at most, as a multiple of how far the reader has come. */
  readonly readAheadFactor: number;
  /** How many connections one transfer may keep busy. */
  readonly connections: number;
  /** The cap on all requests. */
  readonly maxRequests: number;
  /** The most that long reads together hold for their consumers. */
  readonly bufferBytes: number;
}

/** What is known of a source at one moment. */
export interface Conditions {
  readonly link: Link;
  readonly connections: number;
  readonly isForwardOnly: boolean;
}

/** Fetches what is asked for and not a byte more, in pieces. */
export const EXACT: Policy = {
  roundTripMs: 0,
  roundTripBytes: 0,
  blockSize: 1,
  mergeGap: 0,
  listGap: 0,
  // Apache refuses more than 200. And 100 stay under 4 KiB, half of what servers allow a header.
  maxRanges: 100,
  pieceBytes: MIB,
  readAheadFactor: 0,
  connections: 32,
  maxRequests: 32,
  bufferBytes: Infinity,
};

export function policyFor({ link, connections }: Conditions): Policy {
  const roundTripMs = Math.max(link.roundTripMs, MIN_ROUND_TRIP_MS);
  const roundTripBytes = clamp((link.bytesPerSecond * roundTripMs) / 1000, 4 * KIB, 4 * MIB);
  // A power of two, so that blocks still line up when the estimate moves.
  const blockSize = clamp(2 ** Math.floor(Math.log2(roundTripBytes / 12)), 4 * KIB, 64 * KIB);
  const bufferBytes = 32 * MIB;
  // A connection idles for a round trip between pieces, which matters less if others fill the link.
  const roundTripsPerPiece = connections === 1 ? 8 : 4;
  return {
    roundTripMs,
    roundTripBytes,
    blockSize,
    mergeGap: 2 * blockSize,
    // About the length of a part's headers.
    listGap: 128,
    maxRanges: EXACT.maxRanges,
    pieceBytes: clamp(
      roundTripsPerPiece * roundTripBytes,
      256 * KIB,
      Math.min(8 * MIB, bufferBytes / 2 / connections),
    ),
    // The more a request costs, the more it pays to guess.
    readAheadFactor: clamp(roundTripBytes / (8 * KIB), 16, 64),
    connections,
    maxRequests: EXACT.maxRequests,
    bufferBytes,
  };
}

/** For a source that cannot seek: one request at a time, and nothing ahead of its reader. */
export function forwardOnlyPolicy(maxBytes: number): Policy {
  // What a reader leaves of a request cannot be asked for again, so it has to fit in the cache.
  const pieceBytes = Math.min(MIB, maxBytes);
  return {
    ...EXACT,
    blockSize: 16 * KIB,
    pieceBytes,
    connections: 1,
    maxRequests: 1,
    bufferBytes: 0,
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.floor(Math.min(Math.max(value, least), most));
}
