// Turns a link into sizes. Nearly all are multiples of what one connection carries in a round trip,
// which is how many surplus bytes cost as much as asking again.
import { assumedTotal, type Link, MAX_BYTES_PER_SECOND } from './link.js';

const KIB = 1024;
const MIB = 1024 * KIB;
/** Requests cost work and often money, so even a near server counts as this far away. */
const MIN_ROUND_TRIP_MS = 16;
const MAX_LEAD_BYTES = 32 * MIB;
/** Bytes already read stay in the cache as long as those fetched ahead, so both must fit. */
const CACHE_SHARE = 0.4;

/** Every number that the planner goes by. All are bytes unless they say otherwise. */
export interface Sizes {
  /** A lone read of up to this length fetches the aligned blocks that it touches. */
  readonly block: number;
  /** One that is this near the end fetches all of it, since that is where files keep an index. */
  readonly tail: number;

  /** A gap of up to this length is cheaper to fetch than a request of its own. */
  readonly gap: number;
  /** The same, where leaving it out only takes another range in a list. */
  readonly listGap: number;
  /** The most that is fetched in such gaps for one batch of reads. */
  readonly surplus: number;
  /** The most that is fetched in gaps of any length, to get by with the connections that are open. */
  readonly detour: number;
  /** How many ranges a request may have. */
  readonly listRanges: number;
  /** The longest range in a list. A part is handed on only when whole, and holds up those behind it. */
  readonly maxPart: number;

  /** What a connection has on the wire, so that aborting comes too late to save it. */
  readonly onTheWire: number;
  /** What an open connection carries while a new one is being set up. */
  readonly headStart: number;
  /** The least that is worth a connection of its own. */
  readonly minPiece: number;
  /** The most in one request. */
  readonly maxPiece: number;
  /** How many connections long transfers are spread over. */
  readonly connections: number;
  /** How many requests may be under way, however small. */
  readonly requests: number;

  /** How far to fetch ahead of the consumers of long reads. */
  readonly lead: number;
  /** A stream earns that lead over this length, since many a long range is left at once. */
  readonly leadEarnedOver: number;
  /** The most that may wait in the cache for reads to come. */
  readonly room: number;
  /** A reader that skips no more than this is still reading in sequence. */
  readonly skip: number;
  /** The most to read ahead of one reader. */
  readonly readAhead: number;
  /** How far to read ahead, as a multiple of how far the reader has come. */
  readonly readAheadFactor: number;
  /** The same for the first request's worth of a window, which needs no connection but the open one. */
  readonly firstFactor: number;
}

export interface Limits {
  readonly maxBytes: number;
  readonly maxReadAhead?: number | undefined;
  readonly readAheadFactor?: number | undefined;
}

/** Fetches what is asked for and not a byte more, as soon as it is asked for. */
export const EXACT: Sizes = {
  block: 1,
  tail: 0,
  gap: 0,
  listGap: 0,
  surplus: Infinity,
  detour: 0,
  // Apache refuses more than 200. And 100 stay under 4 KiB, half of what servers allow a header.
  listRanges: 100,
  maxPart: MIB,
  onTheWire: 0,
  headStart: 0,
  minPiece: MIB,
  maxPiece: MIB,
  connections: 32,
  requests: 32,
  lead: Infinity,
  leadEarnedOver: 0,
  room: 0,
  skip: 0,
  readAhead: 0,
  readAheadFactor: 0,
  firstFactor: 0,
};

export function sizesFor(link: Link, limits: Limits): Sizes {
  const { roundTripMs, bytesPerSecond, totalBytesPerSecond = assumedTotal(bytesPerSecond) } = link;
  const bytesPerMs = Math.min(bytesPerSecond, MAX_BYTES_PER_SECOND) / 1000;
  const roundTrip = Math.ceil(bytesPerMs * Math.max(roundTripMs, MIN_ROUND_TRIP_MS));

  // A power of two, so that blocks still line up when the estimate moves.
  const block = clamp(2 ** Math.floor(Math.log2(roundTrip / 15)), 4 * KIB, 256 * KIB);
  // Twice what fills the link, since a connection idles for a round trip between requests.
  const connections = clamp(Math.round((2 * totalBytesPerSecond) / bytesPerSecond), 2, 8);
  const maxPiece = clamp(Math.floor((4 * roundTrip) / MIB), 1, 4) * MIB;
  const room = Math.floor(limits.maxBytes * CACHE_SHARE);
  // Every 16 KiB that a reader takes earn it a round trip's worth.
  const firstFactor = roundTrip / (16 * KIB);
  return {
    ...EXACT,
    block,
    tail: (bytesPerMs * roundTripMs) / 2,
    gap: 2 * block,
    // About the length of a part's headers.
    listGap: 128,
    surplus: roundTrip,
    detour: roundTrip,
    maxPart: Math.min(2 * roundTrip, MIB),
    onTheWire: roundTrip,
    headStart: 2 * roundTrip,
    maxPiece,
    connections,
    lead: Math.min(2 * connections * maxPiece, MAX_LEAD_BYTES),
    leadEarnedOver: 128 * KIB,
    room,
    skip: roundTrip / 4,
    readAhead: Math.min(limits.maxReadAhead ?? 2 * connections * roundTrip, room),
    readAheadFactor: limits.readAheadFactor ?? clamp(firstFactor / 6, 3, 16),
    firstFactor: limits.readAheadFactor ?? firstFactor,
  };
}

/** For a source that cannot seek: one request at a time, and nothing ahead of its reader. */
export function sizesInTurn({ maxBytes }: Limits): Sizes {
  // What a reader leaves of a request cannot be asked for again, so it has to fit in the cache.
  const maxPiece = Math.min(MIB, maxBytes);
  return { ...EXACT, block: 16 * KIB, maxPiece, connections: 1, requests: 1, lead: 0 };
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
