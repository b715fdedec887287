// Plumbing for the sibling packages. It is no part of the manual, and loads no transport.
export { asBytes, checkOffset, checkWholeNumber, clampRange, toOffset } from './arguments.js';
export { ConnectionLimit } from './connection-limit.js';
export { brand } from './errors.js';
export {
  type ContentRange,
  escapeRawBytes,
  isHeaderText,
  isPublicHeader,
  MAX_HEADER_BYTES,
  parseContentRange,
  parseHttpDate,
} from './headers.js';
export {
  isRangeFailure,
  isTransient,
  type RetryOptions,
  rangeOrWhole,
  retry,
} from './http/retry.js';
export {
  type Doubt,
  deriveIdentity,
  type Exchange,
  hasInheritedValidators,
  type Identity,
  identify,
  identifyResponse,
  provenanceOf,
} from './identity.js';
export { Limiter } from './limiter.js';
export {
  abortable,
  linkSignals,
  nextTurn,
  notify,
  onAbort,
  onCollected,
  sleep,
} from './signals.js';
export { lifetimeOf } from './sources/base-source.js';
export { borrow } from './sources/views.js';
export { hrefAsGiven, parseUrl, requestTargetOf, stableUrl } from './url.js';
export { findChange, type Version, validatorOf } from './version.js';
