import { type ChartPanel, type Figure, itemOption, type Series } from '../../../../framework';
import { including, wholeNumbers } from '../../../../math/grid';
import { roundUp } from '../../../../math/round';
import { MOST_STATIONS, namesOf } from '../../shared/stations';
import type { OpenParams } from '../parameters';
import { type OpenSolution, openFault, solve, unitFlows } from '../solver';
import { steadyState } from './steady';

type SlotMeasure = 'meanSlots' | 'netJobs' | 'refillRate';

export const slots: Figure<OpenParams> = {
  title: 'Stock and refills against the number of memory slots',
  notice:
    'A larger stock $S$ is refilled less often and holds more idle memory. The queue itself never changes, since a ' +
    'refill takes no time; the paper’s net count falls only because the stock is subtracted from it.',
  uses: ['traffic', 'stations', 'classes'],
  options: {
    station: { ...itemOption('Station', 'stations', MOST_STATIONS), default: 2 },
  },
  draw(params, { options }) {
    const now = steadyState(params);
    const fault = openFault(params, now.arrivalRate());
    const i = Math.min(options.station as number, params.stations.length) - 1;
    const present = params.stations[i].slots;
    const end = Math.min(roundUp(Math.max(present ?? 0, 20)), Number.MAX_SAFE_INTEGER);
    const sizes = including(wholeNumbers(1, end, 30), present ?? 1);
    const flows = unitFlows(params);
    const solutions = sizes.map(
      (S): OpenSolution =>
        solve({ ...params, stations: params.stations.with(i, { ...params.stations[i], slots: S }) }, () => flows),
    );
    const name = namesOf(params).stations[i];
    const panel = (label: string, curves: [name: string, measure: SlotMeasure][]): ChartPanel => ({
      kind: 'chart',
      x: { label: `Memory slots S at ${name}`, integer: true, range: [0, end * 1.02] },
      y: { label },
      series: curves.map(
        ([curveName, measure]): Series => ({
          name: curveName,
          style: 'dots',
          x: sizes,
          y: solutions.map((solution) => solution[measure]()[i]),
          source: { measure, entry: [i], x: { path: `stations.${i}.slots` } },
        }),
      ),
      marks: present ? curves.map(([, measure]) => ({ x: present, y: now[measure]()[i] ?? 0, current: true })) : [],
    });
    const stock: [string, SlotMeasure][] = [['Slots in stock', 'meanSlots']];
    if (!fault) stock.push(['Jobs less slots', 'netJobs']);
    return {
      panels: [panel('Mean number', stock), panel('Refills a unit of time', [['Refill rate', 'refillRate']])],
      note: fault ?? (present ? undefined : `${name} keeps no slots at present. Switch them on among its settings.`),
    };
  },
};
