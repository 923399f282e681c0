import { HOUR } from '#text/dates';
import type { Instants } from '../types';
import type { Unusable } from '../unusable';
import type { Column } from './column';

/**
 * Drops midnights that mean "no time". Call centres write 0:00:00 for a stage that a call never reached, so many such
 * rows appear between rows from the middle of a day.
 */
export function dropPlaceholders({ values, origin }: Instants, column: Column, unusable: Unusable): void {
  let [midnights, strays, waiting, fine, previous] = [0, 0, 0, 0, 0];
  for (const value of values) {
    const time = value + origin;
    if (time === 0) [midnights, waiting] = [midnights + 1, waiting + 1];
    else if (time > 0) {
      if (previous > HOUR && Math.abs(time - previous) < 6 * HOUR) strays += waiting;
      if (time % HOUR !== 0) fine++;
      waiting = 0;
      previous = time;
    }
  }
  if (strays < Math.max(2, 0.01 * values.length) || fine < (values.length - midnights) / 2) return;
  column.each((cell, index, line) => {
    if (values[index] + origin === 0)
      values[index] = unusable.add(line, cell, 'midnight stands for a missing time here');
  });
}
