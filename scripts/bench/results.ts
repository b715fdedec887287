// Looks figures up in the results of a run, and holds them against the targets.
import { linksOf, type Result } from './runner.js';
import {
  BEST_PEER,
  type LinkName,
  type Lists,
  type Target,
  timeTarget,
  type Workload,
} from './workload.js';

/** One default should never lose: on any link, a time beyond this share of a peer's is a fault. */
export const LOSING_RATIO = 1.15;

/** The results of one workload on one link. */
export class Contest {
  readonly workload: Workload;
  readonly link: LinkName;
  readonly results: Result[];

  constructor(workload: Workload, link: LinkName, all: Result[]) {
    this.workload = workload;
    this.link = link;
    this.results = all.filter(
      (result) => result.workload === workload.name && result.link === link,
    );
  }

  find(name = this.workload.ours[0].name, lists: Lists = 'answered'): Result | undefined {
    if (name === BEST_PEER) {
      const peers = this.workload.peers.flatMap((peer) => this.find(peer.name) ?? []);
      return peers.sort((a, b) => a.figures.time - b.figures.time)[0];
    }
    return this.results.find((result) => result.contestant === name && result.lists === lists);
  }

  /** A figure or a ratio, or `undefined` if it was not measured. */
  value({ of, measure, versus, lists }: Omit<Target, 'link' | 'atMost'>): number | undefined {
    const figure = this.find(of, lists)?.figures[measure];
    const base = versus === undefined ? 1 : this.find(versus)?.figures[measure];
    return figure === undefined || base === undefined ? undefined : figure / base;
  }
}

export interface Verdict {
  workload: Workload;
  target: Target;
  value: number;
  isMet: boolean;
}

/** The workload's own targets that were measured, and every other place where it loses. */
export function judge(workload: Workload, results: Result[]): Verdict[] {
  const verdictOn = (target: Target): Verdict[] => {
    const value = new Contest(workload, target.link, results).value(target);
    return value === undefined ? [] : [{ workload, target, value, isMet: value <= target.atMost }];
  };
  const losses = (workload.mayLose ? [] : linksOf(workload))
    .map((link) => timeTarget(link, LOSING_RATIO))
    .flatMap((target): Target[] => [target, { ...target, lists: 'refused' }])
    .flatMap(verdictOn)
    .filter(({ isMet }) => !isMet);
  return [...workload.targets.flatMap(verdictOn), ...losses];
}
