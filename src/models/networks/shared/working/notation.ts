import type { Cell, Dimension, TablePanel } from '#framework';
import { abridged, calc, named, type Sheet, sumOf, type Term } from '#framework/working';
import { GROSS_HARRIS, type Notation, notationOf } from '../notation';
import { runningClasses } from '../parameters/classes';
import { type Matrix, type NetworkParams, namesOf } from '../parameters/network';
import { demandsOf, visitsOf } from '../solver/traffic';

/** Only so many classes and stations get lines of their own. The rest go the same way. */
const MAX_CLASSES_WORKED = 3;
const MAX_STATIONS_WORKED = 5;

/** A network's solution sheet, with what all its steps need. */
export class NetworkSheet {
  readonly sheet: Sheet;
  readonly params: NetworkParams;
  readonly notation: Notation;
  readonly names: { stations: string[]; classes: string[] };
  readonly visits: Matrix;
  readonly demands: Matrix;
  readonly running: number[];

  constructor(sheet: Sheet, params: NetworkParams) {
    this.sheet = sheet;
    this.params = params;
    this.notation = notationOf(params);
    this.names = namesOf(params);
    this.visits = visitsOf(params);
    this.demands = demandsOf(params, this.visits);
    this.running = runningClasses(params);
  }

  /** A class's symbol, or with a station that of both. One class alone needs no number. 'k' and 'i' stand for any. */
  of(letter: string, k: number | 'k', i?: number | 'i'): string {
    const indices = [...(this.params.classes.length > 1 ? [k] : []), ...(i === undefined ? [] : [i])];
    const letters = { k: this.notation.jobClass, i: this.notation.station };
    const written = indices.map((index) => (typeof index === 'number' ? index + 1 : letters[index]));
    return written.length === 0 ? letter : `${letter}_{${written.join(',')}}`;
  }

  /** Σ over the classes, which for one class is just its term. */
  overClasses(classes: number[], term: (k: number) => Term): Term {
    return this.params.classes.length === 1 && classes.length === 1
      ? term(0)
      : sumOf(`_${this.notation.jobClass}`, classes.map(term));
  }

  overStations(terms: Term[]): Term {
    return sumOf(`_${this.notation.station}`, terms);
  }

  /** A symbol at any station. */
  atAny(letter: string): string {
    return `${letter}_${this.notation.station}`;
  }

  /** The symbol of a mean service time. */
  serviceTime(k: number | 'k', i: number | 'i'): string {
    return this.notation === GROSS_HARRIS ? `E[${this.of('S', k, i)}]` : this.of('S', k, i);
  }

  /** The symbol of a station's utilization by the open classes. */
  openLoad(i: number | 'i'): string {
    const index = i === 'i' ? this.notation.station : i + 1;
    return this.notation === GROSS_HARRIS ? `\\rho_{${index}}` : `U_{O,${index}}`;
  }

  /** The work that classes with these throughputs bring each of station i's c servers in a unit of time. */
  loadAt(i: number, letter: string, throughput: number[], c: number): Term {
    const work = this.overClasses(
      this.running.filter((k) => throughput[k] * this.demands[k][i] > 0),
      (k) => calc`${named(this.of(letter, 'k'), throughput[k])} * ${named(this.of('D', 'k', i), this.demands[k][i])}`,
    );
    return c === 1 ? work : calc`${work} / ${atStation(this.notation.servers, i, c)}`;
  }

  /** The stations at which class k spends time. */
  usedBy(k: number): number[] {
    return [...this.params.stations.keys()].filter((i) => this.demands[k][i] > 0);
  }
}

export function atStation(letter: string, i: number, value: number): Term {
  return named(`${letter}_{${i + 1}}`, value);
}

export function workedClasses(classes: number[]): number[] {
  return classes.slice(0, MAX_CLASSES_WORKED);
}

export function workedStations(stations: number[]): number[] {
  return stations.slice(0, MAX_STATIONS_WORKED);
}

export interface Column {
  heading: string;
  dimension?: Dimension;
  /** By the table's row. */
  cell(row: number): Cell;
}

export const MAX_COLUMNS = 8;
const LEFT_OUT: Column = { heading: '⋯', cell: () => '⋯' };

/** A table with these rows, of which null stands for some left out. Too many columns are abridged too. */
export function tableOf(rows: (number | null)[], columns: Column[]): TablePanel {
  const shown = abridged(columns.length, MAX_COLUMNS).map((c) => (c === null ? LEFT_OUT : columns[c]));
  return {
    kind: 'table',
    columns: shown.map(({ heading }) => heading),
    dimensions: shown.map(({ dimension }) => dimension ?? null),
    rows: rows.map((row) => shown.map(({ cell }) => (row === null ? '⋮' : cell(row)))),
  };
}

/** A table with a row for each station. */
export function stationTable({ names }: NetworkSheet, columns: Column[]): TablePanel {
  const station: Column = { heading: 'Station', cell: (i) => `${i + 1}. ${names.stations[i]}` };
  return tableOf(abridged(names.stations.length, 10), [station, ...columns]);
}
