import type { Work, WorkingStep } from '#framework';
import { Sheet } from '#framework/working';
import { sum } from '#math/grid';
import { serversOf } from '../../shared/parameters/network';
import { approachTo, isApproximate, unsolvable } from '../../shared/solver';
import { isCheap, networkOf } from '../../shared/solver/closed';
import type { ClosedParams } from '../parameters';
import { writeProductForm } from './product-form';
import { hasTwoJobs, writeTwoJobs } from './two-jobs';

const MAX_WRITTEN = 6;
const MAX_JOBS = 1000;

/** The results of Hemalatha, Krishnan and Elango, in their notation, for a small exact network of single servers. */
export function paperWorking(params: ClosedParams, work: Work): WorkingStep[] {
  const { stations, classes } = params;
  const isOfThePaper =
    stations.length > 1 &&
    Math.max(stations.length, classes.length) <= MAX_WRITTEN &&
    stations.every((station) => serversOf(station) === 1 && !station.speeds) &&
    approachTo(params) === 'product-form' &&
    !isApproximate(params) &&
    !unsolvable(params);
  if (!isOfThePaper) return [];
  const network = networkOf(params);
  const jobs = sum(network.populations);
  if (jobs === 0 || jobs > MAX_JOBS || !isCheap(network, 4)) return [];
  const sheet = new Sheet();
  writeProductForm(sheet, params, network, work);
  if (hasTwoJobs(params)) writeTwoJobs(sheet, params);
  return sheet.steps;
}
