// Kinds of server, each with a lasting fault, and what a reader needs in order to read from it.
import { withCookies } from '@core/adapters/cookies';
import { undiciFetch } from '@core/adapters/undici';
import type { OpenOptions } from '@core/readseeker';
import { type Quirk, quirks, type Random, type RangeServer } from '@core/testing';

export interface ServerKind {
  name: string;
  quirk?: Quirk;
  options?: OpenOptions;
  /** Whether only a reader that goes forwards from the start is sure to succeed. */
  hasBrokenRanges?: boolean;
}

export function soundServer(): ServerKind {
  return { name: 'sound' };
}

/** Every read from one of these must succeed. */
export function quirkyServer(server: RangeServer, random: Random): ServerKind {
  const labelled = (coding: string): Quirk => ({ headers: { 'content-encoding': coding } });
  return random.pick<ServerKind>([
    { name: 'loose label', quirk: quirks.looseLabel() },
    { name: 'label past the end', quirk: quirks.labelPastEnd() },
    { name: 'no long ranges', quirk: quirks.refusesLongRanges(150_000) },
    { name: 'moving date', quirk: quirks.movingDate() },
    { name: 'no suffixes', quirk: quirks.refusesSuffix() },
    { name: 'false coding', quirk: labelled(random.pick(['UTF-8', 'aws-chunked'])) },
    {
      name: 'stored compressed',
      quirk: labelled('gzip'),
      options: { keepEncoding: true, fetch: random.pick([undefined, undiciFetch()]) },
    },
    { name: 'few connections', quirk: quirks.limitsConnections(server, 2 + random.below(3)) },
    { name: 'cookie gate', quirk: quirks.cookieGate(), options: { fetch: withCookies() } },
  ]);
}

export function brokenServer(random: Random): ServerKind {
  const kind = random.pick<ServerKind>([
    { name: 'no ranges', quirk: { ignoreRange: true } },
    { name: 'unlabelled slices', quirk: quirks.unlabelledSlices() },
    { name: 'echoed size', quirk: quirks.echoedSize() },
    { name: 'refused ranges', quirk: quirks.refusesRanges() },
    { name: 'whole file as a part', quirk: quirks.wholeFileAsPart() },
    { name: 'one byte short', quirk: quirks.oneByteShort() },
  ]);
  return { ...kind, hasBrokenRanges: true };
}
