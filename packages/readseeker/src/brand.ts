type Class = abstract new (...args: never[]) => object;

/**
 * Makes `instanceof type` hold for every class that is branded with `name`, so that an error is
 * recognised when a program has two copies of a package. Call it in a `static` block.
 */
export function brand(type: Class, name: string): void {
  const mark = Symbol.for(`readseeker.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: Class, candidate: unknown): boolean {
      // A subclass with no brand of its own inherits this method, and must not match its siblings.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      return typeof candidate === 'object' && candidate !== null && mark in candidate;
    },
  });
}
