import { CorruptArchiveError } from './errors.js';

/** Whether `error` casts doubt on bytes that were read. Data that merely stops early does not. */
export function isDamage(error: unknown): boolean {
  return error instanceof CorruptArchiveError && error.reason !== 'truncated';
}
