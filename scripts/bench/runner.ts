// Runs the contestants of one workload on one link.
import { Entrant } from './entrant.js';
import type { Flags } from './flags.js';
import { LINKS } from './link.js';
import type { Site } from './site.js';
import type { Contestant, Figures, LinkName, Workload } from './workload.js';

/** Long runs are mostly the link's time and hardly vary, so by default they are not repeated. */
const DEFAULT_RUNS = { most: 5, withinMs: 3000 };

export interface Result {
  workload: string;
  link: LinkName;
  contestant: string;
  listsRefused: boolean;
  /** Medians. */
  figures: Figures;
}

export interface Venue {
  flags: Flags;
  site: Site;
  /** The served folder, and one for what contestants write. */
  folder: string;
  scratch: string;
}

export function linksOf(workload: Workload): LinkName[] {
  return workload.links ?? ['near', 'far', 'slow'];
}

export async function runWorkload(
  workload: Workload,
  link: LinkName,
  venue: Venue,
): Promise<Result[]> {
  const { oursOnly, allPeers, lists } = venue.flags;
  const { ours, peers, others = [] } = workload;
  const showsOthers = allPeers && link === linksOf(workload)[0];
  const rivals = oursOnly ? [] : [...peers, ...(showsOthers ? others : [])];
  const race = (contestants: Contestant[], listsRefused: boolean): Promise<Result[]> =>
    runInTurns(contestants, { workload, link, listsRefused }, venue);

  if (lists === 'refused') return [...(await race(ours, true)), ...(await race(rivals, false))];
  const results = await race([...ours, ...rivals], false);
  if (lists === 'answered') return results;
  // A refusal changes nothing for a contestant that sends no list.
  const sentLists = ({ name }: Contestant): boolean =>
    results.some(({ contestant, figures }) => contestant === name && figures.lists);
  return [...results, ...(await race(ours.filter(sentLists), true))];
}

/** Taking turns spreads the changing load of the machine over all contestants. */
async function runInTurns(
  contestants: Contestant[],
  { workload, link, listsRefused }: { workload: Workload; link: LinkName; listsRefused: boolean },
  { flags, site, folder, scratch }: Venue,
): Promise<Result[]> {
  const shrinks = workload.shrinksWhenSlow && link === 'slow';
  const context = { folder, scale: flags.scale / (shrinks ? 10 : 1) };
  const isCold = flags.cold || workload.isCold === true;
  const isLoopback = link === 'loopback';
  const settings = isLoopback
    ? undefined
    : { ...LINKS[link], ...flags.linkChanges, holdEvery: workload.holdEvery };
  // With no relay the time is all CPU, which varies, so there every run is repeated.
  const needsRun = ({ runs }: Entrant): boolean => {
    if (flags.repetitions) return runs.length < flags.repetitions;
    const spent = runs.reduce((sum, { time }) => sum + time, 0);
    return runs.length < DEFAULT_RUNS.most && (isLoopback || spent < DEFAULT_RUNS.withinMs);
  };

  const entrants = new Map<string, Entrant>();
  try {
    let sharedTask;
    for (const contestant of contestants.filter(({ links }) => links?.includes(link) ?? true)) {
      const runnable = contestant.program();
      if ('install' in runnable) {
        console.error(`${contestant.name} is left out. To add it: ${runnable.install}`);
        continue;
      }
      const task = await (contestant.task?.(context) ?? (sharedTask ??= workload.task(context)));
      const entrant = new Entrant({ contestant, runnable, task, scratch, isCold });
      entrants.set(contestant.name, entrant);
      await entrant.warmUp(site.warmUpBase(listsRefused));
    }
    const waiting = (): Entrant[] => [...entrants.values()].filter(needsRun);
    while (waiting().length > 0) {
      for (const entrant of waiting()) {
        await entrant.measure(await site.openRoute(settings, listsRefused), isLoopback);
      }
    }
  } finally {
    for (const entrant of entrants.values()) entrant.stop();
  }
  return [...entrants].map(([contestant, { runs }]) => ({
    workload: workload.name,
    link,
    contestant,
    listsRefused,
    figures: medians(runs),
  }));
}

function medians(runs: Figures[]): Figures {
  const figures: Figures = { time: 0, requests: 0, bytes: 0 };
  for (const key of Object.keys(runs[0] ?? {}) as (keyof Figures)[]) {
    const sorted = runs.flatMap((run) => run[key] ?? []).sort((a, b) => a - b);
    const middle = (sorted.length - 1) / 2;
    const [low, high] = [sorted[Math.floor(middle)], sorted[Math.ceil(middle)]];
    if (low !== undefined && high !== undefined) figures[key] = (low + high) / 2;
  }
  return figures;
}
