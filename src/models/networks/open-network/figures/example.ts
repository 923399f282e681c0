import type { Figure } from '../../../../framework';
import { type PrintedRow, printedTable } from '../../shared/figures/printed';
import type { OpenParams } from '../parameters';
import { PAPER_EXAMPLE } from '../presets';
import { steadyState } from './steady';

function rowsOf(params: OpenParams): PrintedRow[] {
  const solution = steadyState(params);
  const [flow, L, jobs] = [solution.arrivalRate(), solution.stationJobs(), solution.meanJobs()];
  return [
    ['Flow of type 1 to node 3', '0.385', flow[0][2], 'Needs a routing entry of 0.02; 0.2 is printed'],
    ['Flow of type 2 to node 2', '0.1575', flow[1][1], 'Needs a routing entry of 0.01; 0.1 is printed'],
    ['Flow to node 2', '19.408', solution.stationThroughput()[1]],
    ['Flow to node 3', '16.135', solution.stationThroughput()[2]],
    ['Jobs at node 1', '0.412', L[0]],
    ['Jobs at node 2', '2.705', L[1], 'Needs 3 servers; the text says M/M/1'],
    ['Jobs at node 3', '6.777', L[2], 'Needs 7 servers, and the last digit is cut short'],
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
    'The paper gives no service rates. Ours are the ones that reproduce its queue lengths: 120, 10 and 3 an hour, ' +
    'on 1, 3 and 7 servers.',
  opensWith: { params: PAPER_EXAMPLE, given: false },
  uses: ['traffic', 'stations', 'classes'],
  draw: (params) => printedTable(PAPER_EXAMPLE, params, rowsOf),
};
