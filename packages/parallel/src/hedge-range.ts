// Reads one range, and races a second request for the rest of it whenever the first is late.
import type { ByteRange, Source } from '@core/readseeker';
import { onAbort } from '@core/readseeker/internal';
import type { HedgePolicy } from './hedge-policy.js';

type Step = { attempt: Attempt } & (
  | { kind: 'chunk'; chunk: Uint8Array; start: number }
  | { kind: 'end' }
  | { kind: 'failure'; error: unknown }
);

/** One request. It reads a step at a time, and tells the policy how long it took. */
class Attempt {
  readonly #policy: HedgePolicy;
  readonly #start: number;
  readonly #controller = new AbortController();
  readonly #unlink: () => void;
  readonly #chunks: AsyncIterator<Uint8Array>;
  #step: Promise<Step> | undefined;
  #received = 0;
  #waitedMs = 0;
  #hasEnded = false;

  constructor(source: Source, { start, end }: ByteRange, policy: HedgePolicy, signal: AbortSignal) {
    this.#policy = policy;
    this.#start = start;
    const chunks = source.range(start, end, { signal: this.#controller.signal });
    this.#chunks = chunks[Symbol.asyncIterator]();
    this.#unlink = onAbort(signal, (reason) => this.#controller.abort(reason));
  }

  /** Gives the same step until `advance` is called, so losing a race loses no chunk. */
  peek(): Promise<Step> {
    return (this.#step ??= this.#read());
  }

  advance(): void {
    this.#step = undefined;
  }

  cancel(): void {
    this.#unlink();
    if (this.#hasEnded) return;
    this.#controller.abort();
    this.#chunks.return?.().catch(() => {});
  }

  async #read(): Promise<Step> {
    const began = performance.now();
    try {
      const { done, value: chunk } = await this.#chunks.next();
      this.#waitedMs += performance.now() - began;
      if (done) {
        this.#hasEnded = true;
        this.#policy.recordTransfer(this.#received, this.#waitedMs);
        return { attempt: this, kind: 'end' };
      }
      if (this.#received === 0) this.#policy.recordAnswer(this.#waitedMs);
      const start = this.#start + this.#received;
      this.#received += chunk.length;
      return { attempt: this, kind: 'chunk', chunk, start };
    } catch (error) {
      return { attempt: this, kind: 'failure', error };
    }
  }
}

/** The leader is the request that the bytes come from. It has at most one rival at a time. */
export class HedgedRange {
  readonly #policy: HedgePolicy;
  readonly #end: number;
  readonly #askForRest: () => Attempt;
  #position: number;
  #leader: Attempt;
  #rival: Attempt | undefined;
  /** The leader's. Time that the consumer takes is no part of it. */
  #lag = 0;

  constructor(source: Source, { start, end }: ByteRange, policy: HedgePolicy, signal: AbortSignal) {
    const askForRest = (): Attempt =>
      new Attempt(source, { start: this.#position, end }, policy, signal);
    this.#policy = policy;
    this.#end = end;
    this.#position = start;
    this.#askForRest = askForRest;
    this.#leader = askForRest();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    try {
      for (let step = await this.#nextStep(); step.kind !== 'end'; step = await this.#nextStep()) {
        if (step.kind === 'chunk') {
          const unseen = step.chunk.subarray(this.#position - step.start);
          if (unseen.length === 0) continue;
          this.#position += unseen.length;
          this.#credit(step.attempt, unseen.length);
          yield unseen;
        } else if (this.#rival) {
          this.#keepOnly(step.attempt === this.#leader ? this.#rival : this.#leader);
        } else {
          throw step.error;
        }
      }
    } finally {
      this.#leader.cancel();
      this.#rival?.cancel();
    }
  }

  async #nextStep(): Promise<Step> {
    const began = performance.now();
    let stopWatching: (() => void) | undefined;
    const rivalStep = new Promise<Step>((resolve) => {
      const race = (): void => resolve((this.#rival ??= this.#askForRest()).peek());
      if (this.#rival) race();
      else if (this.#position < this.#end) stopWatching = this.#policy.whenLate(this.#lag, race);
    });
    const step = await Promise.race([this.#leader.peek(), rivalStep]);
    stopWatching?.();
    step.attempt.advance();
    this.#lag += performance.now() - began;
    return step;
  }

  /** A race is over when the rival gets ahead, or the leader has made up all of its lag. */
  #credit(attempt: Attempt, bytes: number): void {
    this.#lag -= this.#policy.excuseFor(bytes);
    if (attempt === this.#rival || this.#lag <= 0) this.#keepOnly(attempt);
  }

  #keepOnly(winner: Attempt): void {
    const loser = winner === this.#leader ? this.#rival : this.#leader;
    loser?.cancel();
    this.#leader = winner;
    this.#rival = undefined;
    this.#lag = 0;
  }
}
