import type { ChartPanel, Series } from '#framework';
import { clamp } from '#math/grid';
import { strokesOf } from '../look';
import { between, lengthOf, runsOf, type Segment, segmentsOf } from './curves';
import { type Box, boxAround, type Frame, isInside, LETTER_WIDTH, overlap, type Pixel } from './frame';
import { Occupancy } from './occupancy';

/** A text label on a chart, centred on a pixel. */
export interface Note extends Pixel {
  text: string;
  /** A series' tone, or one of the stylesheet's colours. */
  colour: number | 'ink' | 'muted' | 'warning';
  upright?: boolean;
}

export const NOTE_SIZE = 13;
/** Longer names are left to the legend. */
const MAX_LABEL_LENGTH = 26;
/**
 * Where to try a curve's label, as fractions of its visible length. Curves tend to be furthest apart near their ends.
 */
const LABEL_FRACTIONS = [
  0.86, 0.92, 0.8, 0.74, 0.97, 0.68, 0.62, 0.56, 0.5, 0.44, 0.38, 0.32, 0.26, 0.2, 0.14, 0.08, 0.03,
];
/** The directions in which to try a mark's label, in order. */
const AROUND = [
  [0, -1],
  [1, -1],
  [-1, -1],
  [0, 1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
];

export function boxOfNote({ text, upright, ...centre }: Note, scale: number, spare = 0): Box {
  const [long, short] = [LETTER_WIDTH * text.length, 0.9].map((ems) => (ems * NOTE_SIZE + 2 * spare) * scale);
  return upright ? boxAround(centre, short, long) : boxAround(centre, long, short);
}

/** A note set off from a pixel in some direction, with a gap between the two. */
function beside(pixel: Pixel, [dx, dy]: number[], gap: number, note: Omit<Note, 'x' | 'y'>, scale: number): Note {
  const { width, height } = boxOfNote({ ...note, ...pixel }, scale);
  return { ...note, x: pixel.x + dx * (width / 2 + gap * scale), y: pixel.y + dy * (height / 2 + gap * scale) };
}

/** The visible parts of the intervals that are shaded as unstable. */
export function bandsOf({ unstable = [] }: ChartPanel, { left, top, width, height, at }: Frame): Box[] {
  return unstable.flatMap((ends) => {
    const [from, to] = ends.map((end) => clamp(at(end, 1).x || left, left, left + width));
    return to > from ? [{ left: from, top, width: to - from, height }] : [];
  });
}

export function rulesOf({ rules = [] }: ChartPanel, frame: Frame): { label: string; ends: Segment }[] {
  const { left, top, width, height } = frame;
  return rules.flatMap(({ axis, at, label }) => {
    const { x, y } = frame.at(at, at);
    const start = axis === 'x' ? { x, y: top + height } : { x: left, y };
    const end = axis === 'x' ? { x, y: top } : { x: left + width, y };
    return isInside(frame, end) ? [{ label, ends: [start, end] as Segment }] : [];
  });
}

/** For each band that is wide enough, the candidate positions of its label. */
function bandNotes(panel: ChartPanel, frame: Frame): Note[][] {
  const { scale } = frame;
  const word = { text: 'unstable', colour: 'warning' } as const;
  return bandsOf(panel, frame).flatMap(({ left, top, width, height }): Note[][] => {
    const level = [top + 12 * scale, top + height - 12 * scale].map((y) => ({ ...word, x: left + width / 2, y }));
    const upright = [left + width / 2, left + 9 * scale, left + width - 9 * scale].flatMap((x) =>
      [0.5, 0.2, 0.8].map((fraction) => ({ ...word, x, y: top + fraction * height, upright: true })),
    );
    return width < 17 * scale ? [] : [width < 60 * scale ? upright : [...level, ...upright]];
  });
}

function besideRule(text: string, ends: Segment, scale: number): Note[] {
  const level = ends[0].y === ends[1].y;
  const sides = [-1, 1].map((side) => (level ? [-1, side] : [-side, 1]));
  return [1, 0.85, 0.7, 0.5, 0.3].flatMap((fraction) =>
    sides.map((side) => beside(between(ends, fraction), side, 5, { text, colour: 'muted' }, scale)),
  );
}

/** The candidate positions of a curve's label, on both sides of it. */
function* besideCurve(segments: Segment[], note: Omit<Note, 'x' | 'y'>, scale: number): Generator<Note> {
  let total = 0;
  const reached = segments.map((segment) => (total += lengthOf(segment)));
  const { width, height } = boxOfNote({ ...note, x: 0, y: 0 }, scale);
  for (const fraction of total > 40 * scale ? LABEL_FRACTIONS : []) {
    const i = reached.findIndex((length) => length >= fraction * total);
    const [[from, to], length] = [segments[i], lengthOf(segments[i])];
    const foot = between(segments[i], 1 - (reached[i] - fraction * total) / length);
    const normal = { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
    const clear = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + 5.5 * scale;
    for (const way of [clear, -clear]) yield { ...note, x: foot.x + way * normal.x, y: foot.y + way * normal.y };
  }
}

function isCurve({ style = 'line', reference, error, name }: Series): boolean {
  return (style === 'line' || style === 'dots') && !reference && !error && name !== '';
}

function occupancyOf({ series }: ChartPanel, lines: Segment[][], frame: Frame): Occupancy {
  const occupancy = new Occupancy(frame, frame.scale);
  for (const [i, drawn] of series.entries()) {
    for (const segment of lines[i]) occupancy.takeLine(segment, i);
    if (drawn.style !== 'bars' && drawn.style !== 'points') continue;
    for (const pixel of runsOf(drawn, frame).flat()) {
      const box = boxAround(pixel, 9 * frame.scale);
      if (drawn.style === 'bars') occupancy.takeBox({ ...box, height: frame.height });
      else if (isInside(frame, pixel)) occupancy.takeBox(box);
    }
  }
  return occupancy;
}

/** Positions every label of a chart. Rules and marks always get one; a curve gets one only where no other is near. */
export function notesOf(panel: ChartPanel, frame: Frame): Note[] {
  const { scale } = frame;
  const { series, marks = [] } = panel;
  const rules = rulesOf(panel, frame);
  const family = series.filter(isCurve).length > 1;
  const bands = bandNotes(panel, frame);
  const notes: Note[] = [];
  if (!family && bands.length + rules.length === 0 && !marks.some(({ label }) => label)) return notes;

  const lines = series.map((one) => (one.style === 'bars' || one.style === 'points' ? [] : segmentsOf(one, frame)));
  const occupancy = occupancyOf(panel, lines, frame);
  const isFree = (note: Note): boolean => occupancy.isFree(boxOfNote(note, scale));
  const place = (note: Note): void => {
    notes.push(note);
    occupancy.takeBox(boxOfNote(note, scale));
  };
  const placeBest = (choices: Note[]): void => {
    const inView = (note: Note): Note => {
      const half = boxOfNote(note, scale).width / 2;
      return {
        ...note,
        x: clamp(note.x, frame.left + half, frame.left + frame.width - half),
        y: Math.max(note.y, 6 * scale),
      };
    };
    // If nothing is free, a label may cross a line, but not another label.
    const isLegible = (note: Note): boolean =>
      !notes.some((other) => overlap(boxOfNote(note, scale, 1), boxOfNote(other, scale, 1)));
    const isStruckThrough = (note: Note): boolean =>
      rules.some(({ ends: [start, end] }) => start.y === end.y && 2 * Math.abs(start.y - note.y) < NOTE_SIZE * scale);
    const crowded = (): Note => {
      const legible = choices.map(inView).filter(isLegible);
      return legible.find((note) => !isStruckThrough(note)) ?? legible[0] ?? inView(choices[0]);
    };
    place(choices.find(isFree) ?? crowded());
  };
  const points = marks.map((mark) => ({ ...mark, ...frame.at(mark.x, mark.y) })).filter((at) => isInside(frame, at));
  for (const { ends } of rules) occupancy.takeLine(ends);
  for (const point of points) occupancy.takeBox(boxAround(point, (point.current ? 11 : 7) * scale));

  for (const choices of bands) placeBest(choices);
  for (const { label, ends } of rules) placeBest(besideRule(label, ends, scale));
  for (const { label: text, x, y } of points) {
    if (text) placeBest(AROUND.map((way) => beside({ x, y }, way, 9, { text, colour: 'ink' }, scale)));
  }
  for (const [i, { tone = 0 }] of strokesOf(family ? series : []).entries()) {
    if (!isCurve(series[i]) || series[i].name.length > MAX_LABEL_LENGTH) continue;
    for (const note of besideCurve(lines[i], { text: series[i].name, colour: tone }, scale)) {
      const around = boxOfNote(note, scale, 9);
      if (!isFree(note) || !occupancy.holdsOnly(around, i) || occupancy.holdsOnly(around)) continue;
      place(note);
      break;
    }
  }
  return notes;
}
