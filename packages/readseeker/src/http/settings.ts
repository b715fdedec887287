import { defaultFetch } from '#transport';
import type { Fetch, OpenOptions, Validate } from './options.js';

export const VALIDATE_LEVELS: readonly Validate[] = ['off', 'size', 'last-modified', 'etag'];

export interface Settings extends OpenOptions {
  fetch: Fetch;
  tail: number;
  validate: Validate;
  retries: number;
  retryDelay: number;
  idleTimeout: number;
  maxRequests: number;
}

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: OpenOptions): Settings {
  const { maxSockets = Infinity } = (options.agent ?? {}) as { maxSockets?: number };
  const settings: Settings = {
    ...options,
    fetch: options.fetch ?? defaultFetch,
    tail: options.singleRequest ? 0 : (options.tail ?? 0),
    validate: options.validate ?? 'etag',
    retries: options.retries ?? 4,
    retryDelay: options.retryDelay ?? 80,
    // A longer delay overflows setTimeout, which then fires at once.
    idleTimeout: Math.min(options.idleTimeout ?? 30_000, 2 ** 31 - 1),
    // A request that queued inside the agent would have its idle timer running.
    maxRequests: options.maxRequests ?? Math.min(32, maxSockets),
  };
  const minimums = { size: 0, tail: 0, retries: 0, retryDelay: 0, idleTimeout: 1, maxRequests: 1 };
  for (const [name, minimum] of Object.entries(minimums)) {
    const value = settings[name as keyof typeof minimums] ?? minimum;
    if (!Number.isSafeInteger(value) || value < minimum) {
      throw new TypeError(
        `\`${name}\` must be a whole number of ${minimum} or more, got ${value}.`,
      );
    }
  }
  if (!VALIDATE_LEVELS.includes(settings.validate)) {
    throw new TypeError(`\`validate\` must be one of ${VALIDATE_LEVELS.join(', ')}.`);
  }
  return settings;
}
