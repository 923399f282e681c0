import type { WorkingStep } from '#framework';
import { calc, named, Sheet, TIME, total } from '#framework/working';
import { type Fact, inferenceOf, undetermined } from './inference';
import { type LawsParams, ofStation, stationName } from './parameters';
import { asymptotesOf, bottleneckOf } from './solver';

function writeBottleneck(sheet: Sheet, params: LawsParams): void {
  const [known, k] = [asymptotesOf(params), bottleneckOf(params)];
  if (!known || k === null) return;
  sheet.step(
    'The bottleneck',
    'No utilization can pass 1, so the largest service demand limits the throughput. This takes the listed stations to be all that there are.',
  );
  const demands = known.demands.map((demand, i) => named(ofStation('demand', i).symbol, demand));
  const largest = sheet.let('D_{\\max}', demands[k], { ...TIME, measure: 'maxDemand', tag: stationName(params, k) });
  sheet.let('X_{\\max}', calc`1 / ${largest}`, { dimension: 'rate', measure: 'maxThroughput' });
  const D = sheet.let('D', total(demands), { ...TIME, measure: 'totalDemand' });
  if (known.Z !== null)
    sheet.let('N^*', calc`(${D} + ${named('Z', known.Z)}) / ${largest}`, {
      measure: 'saturationUsers',
      tag: 'users at saturation',
    });
}

export function working(params: LawsParams): WorkingStep[] {
  const sheet = new Sheet();
  const facts = [...inferenceOf(params).facts.values()];
  const about = ({ variable: { id, k, dimension, label } }: Fact, law?: string): Parameters<Sheet['given']>[2] => {
    const what = k === undefined ? label.toLowerCase() : `${label.toLowerCase()} of ${stationName(params, k)}`;
    return { dimension, measure: k === undefined ? id : `${id}.${k}`, tag: law ? `${what}: ${law}` : what };
  };
  sheet.step('What was measured');
  for (const fact of facts) if (!fact.derivation) sheet.given(fact.variable.symbol, fact.value, about(fact));
  if (facts.some(({ derivation }) => derivation)) sheet.step('What follows', 'Each line names the law that it uses.');
  for (const fact of facts)
    if (fact.derivation) sheet.let(fact.variable.symbol, fact.derivation.term, about(fact, fact.derivation.law));
  sheet.plain(undetermined(params));
  writeBottleneck(sheet, params);
  return sheet.steps;
}
