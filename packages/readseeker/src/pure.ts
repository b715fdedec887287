// The parts of the core that do no I/O, for packages that must not load a transport.
export { asBytes, checkOffset, checkWholeNumber, clampRange, toOffset } from './arguments.js';
export { brand } from './brand.js';
export { type ContentRange, parseContentRange } from './content-range.js';
export * from './errors.js';
export { escapeRawBytes, isHeaderText, isPublicHeader } from './header-text.js';
export { notify } from './notify.js';
export type * from './source.js';
