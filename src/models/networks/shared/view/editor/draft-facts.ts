import { namesOf } from '../../parameters/network';
import { factsOf, findingOf, type StationFacts } from '../facts';
import { caveatsOf } from '../legend-items';
import type { Draft } from './use-draft';

/**
 * The current stations. They show the last solution's numbers as long as the counts of stations and classes still
 * match.
 */
export function draftFacts(
  { params, solved, problems }: Draft,
  omitted: number,
): { facts: StationFacts[]; remarks: string[] } {
  const fits =
    problems.length === 0 &&
    solved?.params.stations.length === params.stations.length &&
    solved.params.classes.length === params.classes.length;
  const known = fits ? solved : { params, measures: {} };
  const names = namesOf(params).stations;
  const facts = factsOf(known.params, known.measures).map((each, i) => ({
    ...each,
    station: params.stations[i],
    name: names[i],
  }));
  return { facts, remarks: [findingOf(facts) ?? [], caveatsOf(known.params, known.measures, omitted)].flat() };
}
