import { type Figure, requireStable } from '#framework';
import { type PrintedRow, printedTable } from '../../shared/figures/printed';
import { solve } from '../../shared/solver';
import { instability } from '../../shared/validation/instability';
import type { OpenParams } from '../parameters';
import { PAPER_EXAMPLE } from '../presets';

function rowsOf(params: OpenParams): PrintedRow[] {
  requireStable(instability(params));
  const solution = solve(params);
  const [flow, L, jobs] = [solution.arrivalRate(), solution.stationJobs(), solution.meanJobs()];
  return [
    ['Flow of type 1 to node 3', '0.385', flow[0][2], 'Needs a routing entry of 0.02; 0.2 is printed'],
    ['Flow of type 2 to node 2', '0.1575', flow[1][1], 'Needs a routing entry of 0.01; 0.1 is printed'],
    ['Flow to node 2', '19.408', solution.stationThroughput()[1]],
    ['Flow to node 3', '16.135', solution.stationThroughput()[2]],
    ['Jobs at node 1', '0.412', L[0]],
    ['Jobs at node 2', '2.705', L[1]],
    ['Jobs at node 3', '6.777', L[2], 'Our round rates miss the last digit'],
    ['Jobs in all', '9.894', solution.totalJobs()],
    ['Response time, hours', '0.28312', solution.meanResponseTime(), 'A slip in dividing 9.894 by 35'],
    ['Type 1 at node 1', '0.227', jobs[0][0], 'From the rounded 0.412'],
    ['Type 1 at node 2', '2.683', jobs[0][1]],
    ['Type 1 at node 3', '0.612', jobs[0][2], 'Two digits are swapped'],
    ['Type 2 at node 1', '0.185', jobs[1][0]],
    ['Type 2 at node 2', '0.022', jobs[1][1]],
    ['Type 2 at node 3', '6.616', jobs[1][2]],
  ];
}

export const example: Figure<OpenParams> = {
  title: 'The example of section 3, printed and exact',
  notice:
    'The paper gives no service rates. Ours are a reconstruction: the round rates of 120, 10 and 3 an hour, on 1, 3 ' +
    'and 7 servers, give its queue lengths. So do single servers, as it says it has, at 120, 26.58 and 18.52 an hour.',
  opensWith: { params: PAPER_EXAMPLE, given: false },
  besidePrinted: true,
  uses: ['traffic', 'stations', 'classes'],
  draw: (params) => printedTable(PAPER_EXAMPLE, params, rowsOf),
};
