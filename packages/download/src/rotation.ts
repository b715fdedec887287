// Tells a rotated file from a cache's stale copy of the one being followed. Nothing here does I/O.

/** How a response departs from the bytes that have been read. */
export type Mismatch = 'shorter' | 'different';

/** Dates are Last-Modified in ms, or `NaN` if there is none, which is neither older nor newer. */
export class RotationDetector {
  /** The latest date of the file that is being followed. */
  #newest: number;
  /** The date of the response that showed the last rotation. */
  #rotatedAt = Number.NaN;
  #wasInDoubt = false;

  constructor(date: number) {
    this.#newest = date;
  }

  /** Whether a response is a stale copy of a file that has since been rotated away. */
  isOfEarlierFile(date: number): boolean {
    return date < this.#rotatedAt;
  }

  /** Whether a response is a copy from before the last bytes were appended. */
  isStale(mismatch: Mismatch, date: number): boolean {
    return mismatch === 'shorter' && date < this.#newest;
  }

  noteMatch(date: number): void {
    if (date > this.#newest || Number.isNaN(this.#newest)) this.#newest = date;
    this.#wasInDoubt = false;
  }

  /** Whether a mismatch is a rotation. Without a newer date to prove it, it takes two in a row. */
  confirms(date: number): boolean {
    const isRotation = date > this.#newest || this.#wasInDoubt;
    this.#wasInDoubt = !isRotation;
    if (isRotation) this.#newest = this.#rotatedAt = date;
    return isRotation;
  }
}

export function dateOf({ lastModified = '' }: { lastModified?: string | undefined }): number {
  return Date.parse(lastModified);
}
