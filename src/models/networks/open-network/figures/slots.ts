import { type Axis, type ChartPanel, type Figure, itemOption, requireStable, type Series } from '#framework';
import { including, wholeNumbers } from '#math/grid';
import { lazy } from '#math/memo';
import { roundUp } from '#math/round';
import { MAX_STATIONS } from '../../shared/parameters/declarations';
import { namesOf } from '../../shared/parameters/network';
import { steadyState, unsolvable } from '../../shared/solver';
import { visitsOf } from '../../shared/solver/traffic';
import type { OpenParams } from '../parameters';
import { solve } from '../solver';
import { instability } from '../validation';

type SlotMeasure = 'meanSlots' | 'netJobs' | 'refillRate';

export const slots: Figure<OpenParams> = {
  title: 'Stock and refills against the number of memory slots',
  notice:
    'A larger stock $S$ is refilled less often and holds more idle memory. The queue itself never changes, since a ' +
    'refill takes no time; the paper’s net count falls only because the stock is subtracted from it.',
  uses: ['traffic', 'stations', 'classes'],
  options: {
    station: { ...itemOption('Station', 'stations', MAX_STATIONS), default: 2 },
  },
  draw(params, drawing) {
    requireStable(instability(params));
    // The slots change no queue, so one steady state serves every size.
    const visits = lazy(() => visitsOf(params));
    const steady = lazy(() => steadyState(params, visits(), drawing));
    const now = solve(params, drawing, visits, steady);
    const fault = unsolvable(params);
    const i = Math.min(drawing.options.station as number, params.stations.length) - 1;
    const present = params.stations[i].slots;
    const end = Math.min(roundUp(Math.max(present ?? 0, 20)), Number.MAX_SAFE_INTEGER);
    const sizes = including(wholeNumbers(1, end, 30), present ?? 1);
    const solutions = sizes.map((S) =>
      solve(
        { ...params, stations: params.stations.with(i, { ...params.stations[i], slots: S }) },
        drawing,
        visits,
        steady,
      ),
    );
    const name = namesOf(params).stations[i];
    const panel = (y: Axis, curves: [name: string, measure: SlotMeasure][]): ChartPanel => ({
      kind: 'chart',
      x: { id: `stations.${i}.slots`, label: `Memory slots S at ${name}`, integer: true, range: [0, end * 1.02] },
      y,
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
      panels: [
        panel({ id: 'stock', label: 'Mean number' }, stock),
        panel({ id: 'refillRate', label: 'Refill rate', dimension: 'rate' }, [['Refill rate', 'refillRate']]),
      ],
      note: fault ?? (present ? undefined : `${name} keeps no slots at present. Switch them on among its settings.`),
    };
  },
};
