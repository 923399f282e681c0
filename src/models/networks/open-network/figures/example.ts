import { type Figure, requireStable } from '#framework';
import { type PrintedRow, printedTable } from '../../shared/figures/printed';
import { solve } from '../../shared/solver';
import { instability } from '../../shared/validation/instability';
import type { OpenParams } from '../parameters';
import { PAPER_EXAMPLE } from '../presets';

function rowsOf(params: OpenParams): PrintedRow[] {
  requireStable(instability(params));
  // The table is of exact values, whatever the method.
  const solution = solve({ ...params, method: 'exact' });
  const [flow, L, jobs] = [solution.arrivalRate(), solution.stationJobs(), solution.meanJobs()];
  return [
    ['Flow of type 1 to node 3', '0.385', flow[0][2], 'Needs a routing probability of 0.02; 0.2 is printed'],
    ['Flow of type 2 to node 2', '0.1575', flow[1][1], 'Needs a routing probability of 0.01; 0.1 is printed'],
    ['Total flow to node 2', '19.408', solution.stationThroughput()[1]],
    ['Total flow to node 3', '16.135', solution.stationThroughput()[2]],
    ['Mean number at node 1, L₁', '0.412', L[0]],
    ['Mean number at node 2, L₂', '2.705', L[1]],
    ['Mean number at node 3, L₃', '6.777', L[2], 'Our round rates miss the last digit'],
    ['Mean number in system, L', '9.894', solution.totalJobs()],
    ['Mean time in system, hours', '0.28312', solution.meanResponseTime(), 'A slip in dividing 9.894 by 35'],
    ['Mean number of type 1 at node 1', '0.227', jobs[0][0], 'From the rounded 0.412'],
    ['Mean number of type 1 at node 2', '2.683', jobs[0][1]],
    ['Mean number of type 1 at node 3', '0.612', jobs[0][2], 'Two digits are transposed'],
    ['Mean number of type 2 at node 1', '0.185', jobs[1][0]],
    ['Mean number of type 2 at node 2', '0.022', jobs[1][1]],
    ['Mean number of type 2 at node 3', '6.616', jobs[1][2]],
  ];
}

export const example: Figure<OpenParams> = {
  title: 'Two types of job at three nodes: printed and exact values',
  notice:
    'The paper gives no service rates, so ours are a reconstruction. Round rates of 120, 10 and 3 an hour, with 1, 3 and 7 ' +
    'servers, reproduce its mean numbers. So do the single servers that it describes, at 120, 26.58 and 18.52 an hour.',
  opensWith: { params: PAPER_EXAMPLE, given: false },
  besidePrinted: true,
  uses: ['traffic', 'stations', 'classes', 'method'],
  draw: (params) => printedTable(PAPER_EXAMPLE, params, rowsOf),
};
