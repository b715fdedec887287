import type { FromResponseOptions, ReadSeekerEvent, Validate } from './options.js';

/** Each level compares what the ones before it do. */
export const VALIDATE_LEVELS: readonly Validate[] = ['off', 'size', 'last-modified', 'etag'];

export interface Settings extends FromResponseOptions {
  tail: number;
  validate: Validate;
  retries: number;
  retryDelay: number;
  idleTimeout: number;
  maxRequests: number;
}

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: FromResponseOptions): Settings {
  const {
    size = 0,
    tail = 0,
    retries = 4,
    retryDelay = 80,
    idleTimeout = 30_000,
    // A request that queued inside the agent would have its idle timer running.
    maxRequests = Math.min(32, (options.agent as { maxSockets?: number })?.maxSockets ?? 32),
    validate = 'etag',
  } = options;
  const counts = {
    tail: options.singleRequest ? 0 : tail,
    retries,
    retryDelay,
    // A longer delay overflows setTimeout, which then fires at once.
    idleTimeout: Math.min(idleTimeout || -1, 2 ** 31 - 1),
    maxRequests: maxRequests || -1,
  };
  const checks = { ...counts, size, validate: VALIDATE_LEVELS.indexOf(validate) };
  for (const [name, value] of Object.entries(checks)) {
    if (!Number.isSafeInteger(value) || value < 0)
      throw new TypeError(`Invalid \`${name}\` option.`);
  }
  return { ...options, ...counts, validate };
}

export function emit(settings: Settings, event: ReadSeekerEvent): void {
  try {
    settings.onEvent?.(event);
  } catch {
    // An observer must not be able to break a read half-way.
  }
}
