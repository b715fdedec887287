const MAX_PRINTED = 10;

/** What happened. None of these is a failure. */
export const totals = {
  operations: 0,
  succeeded: 0,
  'aborted or closed': 0,
  'refused a replaced file': 0,
  'met a fatal fault': 0,
  requests: 0,
  'recoverable faults': 0,
  'store operations': 0,
  'logins operations': 0,
  'follow operations': 0,
  'download operations': 0,
  'processes killed': 0,
};

/** Each of these must stay 0. */
export const failures = {
  'wrong bytes': 0,
  hangs: 0,
  'unhandled errors': 0,
  'unwarranted errors': 0,
  'failed sibling episodes': 0,
  leaks: 0,
  'memory growth': 0,
};

export function countFailures(): number {
  return Object.values(failures).reduce((sum, count) => sum + count);
}

export function fail(kind: keyof typeof failures, where: string, detail: unknown): void {
  if (countFailures() < MAX_PRINTED) console.error(`${kind} in ${where}:`, detail);
  failures[kind]++;
}
