import { calc, named, type Sheet, sumOf, type Term, TIME } from '#framework/working';
import { sum } from '#math/grid';
import { kindOf } from './arrivals';
import type { Stated } from './controls';

/** Writes the mean and the SCV of a service time from its own values, which are rescaled to `mean`. */
export function writeMoments(sheet: Sheet, service: Stated, mean: number): { S: Term; cs: Term } {
  const scale = mean / (kindOf(service.kind).own?.(service).mean as number);
  let [S, variance]: Term[] = [];
  if (service.kind === 'uniform') {
    sheet.say('A service time is uniform between $a$ and $b$.');
    const [a, b] = [sheet.given('a', scale * service.low, TIME), sheet.given('b', scale * service.high, TIME)];
    S = sheet.let('E[S]', calc`(${a} + ${b}) / 2`, TIME);
    variance = calc`(${b} - ${a})^2 / 12`;
  } else {
    sheet.say('A service time takes the value $s_i$ with probability $p_i$.');
    const total = sum(service.probabilities);
    const rows = service.values.map((value, i) => [
      named('s_i', scale * value),
      named('p_i', service.probabilities[i] / total),
    ]);
    sheet.show({
      kind: 'table',
      columns: ['Value', 'Probability'],
      dimensions: ['time', null],
      rows: rows.map((row) => row.map(({ value }) => value)),
    });
    S = sheet.let(
      'E[S]',
      sumOf(
        '_i',
        rows.map(([s, p]) => calc`${p} * ${s}`),
      ),
      TIME,
    );
    variance = sumOf(
      '_i',
      rows.map(([s, p]) => calc`${p} * (${s} - ${S})^2`),
    );
  }
  return { S, cs: sheet.let('C_s^2', calc`${sheet.let('\\mathrm{Var}[S]', variance)} / ${S}^2`) };
}
