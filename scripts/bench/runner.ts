// Runs the contestants of one workload on one link.
import { setTimeout as sleep } from 'node:timers/promises';
import { Entrant } from './entrant.js';
import type { Flags } from './flags.js';
import { LINKS } from './link.js';
import type { Site } from './site.js';
import type { Figures, LinkName, Lists, Workload } from './workload.js';

/** Long runs are mostly the link's time and hardly vary, so by default they are not repeated. */
const LINK_RUNS = { most: 3, withinMs: 2000 };
/** With no relay the time is all CPU, which varies. */
const LOOPBACK_RUNS = 15;
/** Lets a contestant notice that the connections of its last run are gone. */
const HANG_UP_MS = 50;
const LISTS: Lists[] = ['answered', 'refused', 'first refusal'];

export interface Result {
  workload: string;
  link: LinkName;
  contestant: string;
  lists: Lists;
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
  const { flags, site } = venue;
  const isLoopback = link === 'loopback';
  const settings = isLoopback
    ? undefined
    : { ...LINKS[link], ...flags.linkChanges, holdEvery: workload.holdEvery };

  const needsRun = (entrant: Entrant, lists: Lists): boolean => {
    const done = entrant.runs[lists];
    if (flags.repetitions) return done.length < flags.repetitions;
    if (isLoopback) return done.length < LOOPBACK_RUNS;
    const spent = done.reduce((sum, { time }) => sum + time, 0);
    return done.length < LINK_RUNS.most && spent < LINK_RUNS.withinMs;
  };
  // Taking turns spreads the changing load of the machine over all contestants.
  const takeTurns = async (
    entrants: Entrant[],
    lists: 'answered' | 'first refusal',
  ): Promise<void> => {
    const listsRefused = lists !== 'answered';
    const waiting = (): Entrant[] => entrants.filter((entrant) => needsRun(entrant, lists));
    if (!workload.skipsWarmUp) {
      for (const entrant of entrants) await entrant.warmUp(site.warmUpBase(listsRefused));
    }
    while (waiting().length > 0) {
      for (const entrant of waiting()) {
        const route = await site.openRoute(settings, listsRefused);
        entrant.runs[lists].push(await entrant.measure(route, isLoopback));
        if (!listsRefused || !entrant.remembers) continue;
        await sleep(HANG_UP_MS);
        entrant.runs.refused.push(await entrant.measure(route, isLoopback));
      }
    }
  };

  const entrants = await enter(workload, link, venue);
  try {
    const ours = entrants.filter(({ contestant }) => workload.ours.includes(contestant));
    const isRefusedOnly = flags.lists === 'refused';
    await takeTurns(
      entrants.filter((entrant) => !(isRefusedOnly && ours.includes(entrant))),
      'answered',
    );
    // A refusal changes nothing for a contestant that sends no list.
    const sentLists = (entrant: Entrant): boolean =>
      entrant.runs.answered.some(({ lists }) => lists);
    if (flags.lists !== 'answered') {
      await takeTurns(isRefusedOnly ? ours : ours.filter(sentLists), 'first refusal');
    }
  } finally {
    for (const entrant of entrants) entrant.stop();
  }
  return entrants.flatMap((entrant) =>
    LISTS.filter((lists) => entrant.runs[lists].length > 0).map((lists) => ({
      workload: workload.name,
      link,
      contestant: entrant.contestant.name,
      lists,
      figures: medians(entrant.runs[lists]),
    })),
  );
}

/** Builds the contestants that take part, and writes their files. */
async function enter(
  workload: Workload,
  link: LinkName,
  { flags, folder, scratch }: Venue,
): Promise<Entrant[]> {
  const { ours, peers, others = [] } = workload;
  const showsOthers = flags.allPeers && link === linksOf(workload)[0];
  const rivals = flags.oursOnly ? [] : [...peers, ...(showsOthers ? others : [])];
  const shrinks = workload.shrinksWhenSlow && link === 'slow';
  const context = { folder, scale: flags.scale / (shrinks ? 10 : 1) };
  const isCold = flags.cold || workload.isCold === true;
  const sharedTask = await workload.task(context);

  const entrants: Entrant[] = [];
  for (const contestant of [...ours, ...rivals]) {
    if (contestant.links && !contestant.links.includes(link)) continue;
    const runnable = contestant.program();
    if ('install' in runnable) {
      console.error(`${contestant.name} is left out. To add it: ${runnable.install}`);
      continue;
    }
    const task = (await contestant.task?.(context)) ?? sharedTask;
    entrants.push(new Entrant({ contestant, runnable, task, scratch, isCold }));
  }
  return entrants;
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
