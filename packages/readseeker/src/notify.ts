/** Calls an observer. What it throws or rejects with is ignored, so that it cannot break a read. */
export function notify<T>(observer: ((value: T) => unknown) | undefined, value: T): void {
  try {
    const result = observer?.(value);
    if (typeof result === 'object') Promise.resolve(result).catch(() => {});
  } catch {}
}
