import { brief, Refusal, refuse, resultOr } from '#framework';
import { DAY, HOUR, midnightOf, type Stamp } from '#text/dates';
import { quoted } from '#text/shorten';
import { type Row, stampIn } from './cells';

/** In seconds: from midnight to the first interval, and from one interval to the next. One row gives no step. */
export interface Times {
  start: number;
  step?: number;
}

export function lengthText(seconds: number): string {
  if (seconds % HOUR === 0) return `${seconds / HOUR} h`;
  return seconds % 60 === 0 ? `${seconds / 60} min` : `${brief(seconds)} s`;
}

/** The commonest step forwards, and of equally common ones the shortest. */
function usualStep(steps: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const step of steps) if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a - b)[0]?.[0];
}

/** The one step between the rows. `steps[i]` leads from row i to the next, and `write` words a step. */
export function evenStep(
  rows: Row[],
  texts: string[],
  steps: number[],
  write: (step: number) => string,
): number | undefined {
  const step = usualStep(steps);
  const pair = (i: number): string => `${rows[i + 1].name}: ${texts[i + 1]} follows ${texts[i]}`;
  const back = steps.findIndex((one) => one <= 0);
  if (back >= 0) {
    const cure = steps[back] === 0 ? 'Add the two rows together, or remove one.' : 'Put the rows in order of time.';
    refuse(`${pair(back)}, and is not later. ${cure}`);
  }
  const odd = steps.findIndex((one) => one !== step);
  if (odd < 0 || !step) return step;
  const cure =
    steps[odd] % step === 0
      ? 'There is a gap. Add the missing rows, with 0 arrivals if none came.'
      : 'Give every interval the same length.';
  refuse(`${pair(odd)}, but the other rows are ${write(step)} apart. ${cure}`);
}

function stepBetween(early: Stamp, late: Stamp, swapped: boolean): number {
  const midnight = ({ date }: Stamp): number => {
    if (!date) return 0;
    const [month, day] = swapped && date.swappable ? [date.day, date.month] : [date.month, date.day];
    return midnightOf(date.year ?? 2000, month, day);
  };
  const step = Math.round(late.seconds + late.fraction - early.seconds - early.fraction);
  if (early.date && late.date) return step + midnight(late) - midnight(early);
  if (step >= 0) return step;
  // Without dates, 1:00 may follow 12:30 on a 12-hour clock, and the morning may follow the evening.
  const afterNoon = Math.floor(early.seconds / HOUR) === 12 && Math.floor(late.seconds / HOUR) === 1;
  if (afterNoon) return step + DAY / 2;
  return step <= -DAY / 2 ? step + DAY : step;
}

/** Reads clock times or timestamps, which must be evenly spaced. */
export function clockTimes(rows: Row[], texts: string[]): Times {
  const stamps = texts.map(
    (text, i) =>
      stampIn(text) ??
      refuse(
        `${rows[i].name}: ${text ? `${quoted(text)} is not a time` : 'the time is missing'}. Write it as 08:30 or 8:30 AM.`,
      ),
  );
  // In 03/04 the month may come first or last, and only one order will space the rows evenly.
  const orders = [false, true]
    .map((swapped) => stamps.slice(1).map((stamp, i) => stepBetween(stamps[i], stamp, swapped)))
    .filter((steps) => !steps.some(Number.isNaN));
  if (orders.length === 0) {
    const i = stamps.findIndex((stamp, k) => k > 0 && Number.isNaN(stepBetween(stamps[k - 1], stamp, false)));
    refuse(`${rows[i].name}: ${texts[i]} or the date before it is not in the calendar. Correct it.`);
  }
  const read = orders.map((steps) => resultOr(Refusal, () => evenStep(rows, texts, steps, lengthText)));
  const steps = read.filter((step): step is number | undefined => !(step instanceof Refusal));
  if (steps.length === 0) throw read[0];
  return { start: (stamps[0].seconds + (stamps[0].zone ?? 0)) % DAY, step: steps.sort((a = 0, b = 0) => a - b)[0] };
}
