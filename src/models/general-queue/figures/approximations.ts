import { type ChartPanel, type Curve, type Figure, heightAt, joinNotes, operatingPoint, Refusal } from '#framework';
import type { GeneralParams } from '../parameters';
import { isDeterministic, isPlain, loadOf, queueOf } from '../queue';
import { hasGammaWait, isExact } from '../solver/method';
import { alongLoad, GAMMA, SYSTEM, WAIT_AXIS } from './shared';

const ONLY_PLAIN =
  'These formulas are for G/G/c. To see them, remove any batches, set-up times and vacations, and leave the capacity unlimited.';

export const approximations: Figure<GeneralParams> = {
  title: 'Two approximations and a bound, beside the exact or simulated time in queue',
  notice:
    'All three formulas use only means and variances. On this log axis, the distance between two curves shows their ratio. ' +
    'As $\\rho$ nears 1, the relative error of the two approximations vanishes. Kingman’s bound can be far too high in light traffic, and with several servers.',
  uses: SYSTEM,
  measures: ['allenCunneenWait', 'sakasegawaWait', 'kingmanBound', 'meanWaitingTime', 'utilization'],
  draw(params, drawing) {
    const queue = queueOf(params);
    if (!isPlain(queue)) throw new Refusal('unsupported', ONLY_PLAIN);
    const { shared, simulatedAt, frame } = alongLoad(queue, drawing.coarse);
    const [present, { scale }, alone] = [loadOf(queue), shared.against, queue.c === 1];
    let truth: Pick<Curve, 'name' | 'measure'> & Partial<Curve> = { name: 'Exact', measure: 'meanWaitingTime' };
    if (!isExact(queue))
      truth = hasGammaWait(queue) ? GAMMA : { ...truth, name: 'Simulated', x: simulatedAt, simulatedOnly: true };
    const series = drawing
      .curves(shared, [
        {
          name: `${alone ? 'Kingman’s formula' : 'Allen–Cunneen'} (approximate)`,
          measure: 'allenCunneenWait',
          tone: 1,
        },
        ...(alone ? [] : [{ name: 'Sakasegawa (approximate)', measure: 'sakasegawaWait', tone: 2 }]),
        { name: 'Kingman’s upper bound', measure: 'kingmanBound', tone: 3 },
        { ...truth, tone: 0 },
      ])
      .map((curve) => ({ ...curve, y: curve.y.map((wait) => wait || null) }));
    const here = heightAt(isExact(queue) ? series.at(-1) : series[0], present);
    const usual = Math.max((queue.interarrival.scv + queue.effective.scv) / 2, 0.1) / scale;
    const panel: ChartPanel = {
      kind: 'chart',
      ...frame,
      y: {
        ...WAIT_AXIS,
        id: 'formulaAndExact',
        log: true,
        range: [0.01 * usual, Math.max(100 * usual, 2 * (here ?? 0))],
      },
      series,
      marks: operatingPoint(present, here),
    };
    const note = isDeterministic(queue)
      ? 'With constant times nobody waits, and every formula gives 0, which a log axis cannot show.'
      : alone &&
        'For one server, Allen–Cunneen and Sakasegawa both equal Kingman’s formula, which is exact for Poisson arrivals.';
    return { panels: [panel], ...joinNotes(note) };
  },
};
