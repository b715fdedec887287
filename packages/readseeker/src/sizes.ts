/** What opening asks for, and the first read after a seek. */
export const FIRST_WINDOW = 64 * 1024;
/** Discarding this much of an open body is quicker than a round trip on nearly any link. */
export const SHORT_SEEK = 32 * 1024;
