// The links that workloads run on. Rates are those of IP packets, headers included.

export interface Link {
  roundTripMs: number;
  bytesPerSecond: number;
  queueMs: number;
  /** The share of packets that are lost, in each direction. */
  loss?: number;
  /** Default `bbr`. */
  congestion?: string;
  /** For nginx's `server` block. */
  directives?: string;
}

/** Stock nginx can delay only a 401, so each request is refused inside it, and then served. */
const THINK_30_MS = `
  location / { auth_request /refuse; auth_delay 30ms; error_page 401 = @file; }
  location = /refuse { return 401; }
  location @file { }`;

export const LINKS = {
  broadband: { roundTripMs: 30, bytesPerSecond: 12e6, queueMs: 30 },
  far: { roundTripMs: 120, bytesPerSecond: 12e6, queueMs: 120 },
  capped: { roundTripMs: 30, bytesPerSecond: 24e6, queueMs: 30, directives: 'limit_rate 4000000;' },
  s3: {
    roundTripMs: 5,
    bytesPerSecond: 25e6,
    queueMs: 30,
    directives: `max_ranges 1; ${THINK_30_MS}`,
  },
  lossy: { roundTripMs: 60, bytesPerSecond: 12e6, queueMs: 60, loss: 0.01 },
  slow: { roundTripMs: 60, bytesPerSecond: 1e6, queueMs: 200 },
} satisfies Record<string, Link>;

export type LinkName = keyof typeof LINKS | 'loopback';
