import {
  type Axis,
  type ChartPanel,
  type Figure,
  heightAt,
  itemOption,
  operatingPoint,
  requireSomePoint,
  requireStable,
  type Series,
} from '#framework';
import { including, wholeNumbers } from '#math/grid';
import { lazy } from '#math/memo';
import { roundUp } from '#math/round';
import { MAX_STATIONS } from '../../shared/parameters/declarations';
import { namesOf } from '../../shared/parameters/network';
import { isApproximate, solve, steadyState, unsolvable } from '../../shared/solver';
import { visitsOf } from '../../shared/solver/traffic';
import { instability } from '../../shared/validation/instability';
import type { OpenParams } from '../parameters';

export const slots: Figure<OpenParams> = {
  title: 'Stock and refills against the number of memory slots',
  notice:
    'A larger stock $S$ is refilled less often and holds more idle memory. The queue itself never changes, since a ' +
    'refill takes no time; the paper’s net count falls only because the stock is subtracted from it.',
  uses: ['traffic', 'stations', 'classes', 'method'],
  options: {
    station: { ...itemOption('Station', 'stations', MAX_STATIONS), default: 2 },
  },
  draw(params, drawing) {
    requireStable(instability(params));
    // The number of slots affects no queue, so one solution serves every point.
    const visits = lazy(() => visitsOf(params));
    const steady = lazy(() => steadyState(params, visits(), drawing));
    const fault = unsolvable(params);
    const i = Math.min(drawing.options.station as number, params.stations.length) - 1;
    const present = params.stations[i].slots;
    const end = Math.min(roundUp(Math.max(present ?? 0, 20)), Number.MAX_SAFE_INTEGER);
    const path = `stations.${i}.slots`;
    const [stock, net, refills] = drawing
      .using({ solve: (at) => solve(at, drawing, visits, steady) })
      .curves({ entry: [i], against: { path }, x: including(wholeNumbers(1, end, 30), present ?? 1), style: 'dots' }, [
        { name: 'Slots in stock', measure: 'meanSlots' },
        { name: isApproximate(params) ? 'Net jobs (approximate)' : 'Net jobs', measure: 'netJobs' },
        { name: 'Refill rate', measure: 'refillRate' },
      ]);
    requireSomePoint(refills);
    const name = namesOf(params).stations[i];
    const panel = (y: Axis, series: Series[]): ChartPanel => ({
      kind: 'chart',
      x: { id: path, label: `Memory slots S at ${name}`, integer: true, range: [0, end * 1.02] },
      y,
      series,
      marks: present ? series.flatMap((curve) => operatingPoint(present, heightAt(curve, present))) : [],
    });
    return {
      panels: [
        panel({ id: 'stock', label: 'Mean number' }, fault ? [stock] : [stock, net]),
        panel({ id: 'refillRate', label: 'Refill rate', dimension: 'rate' }, [refills]),
      ],
      note: fault ?? (present ? undefined : `${name} has no memory slots at present. Switch them on in its settings.`),
    };
  },
};
