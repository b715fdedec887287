export function checkOption(name: string, value: number, minimum: number): void {
  if (!Number.isSafeInteger(value) || value < minimum) {
    throw new TypeError(`\`${name}\` must be a whole number of ${minimum} or more, got ${value}.`);
  }
}
