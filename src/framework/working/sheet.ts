import type { ChainPanel } from '../chain-panel';
import type { ChartPanel, TablePanel } from '../panel';
import { Refusal } from '../refusal';
import { named, type Term, USUAL_DIGITS } from './term';
import type { Line, WorkingPart, WorkingStep } from './types';

type About = Pick<Line, 'dimension' | 'measure' | 'approximate' | 'tag'>;

const MAX_DIGITS = 15;
/** A student who types the numbers shown into a calculator gets the value shown, to about its last digit. */
const AGREEMENT = 5e-4;

/** The digits to show. More are needed where a difference cancels, as 1 − ρ does near a load of 1. */
function digitsFor({ value, asShown }: Term): number {
  let digits = USUAL_DIGITS;
  while (digits < MAX_DIGITS && !(Math.abs(asShown(digits) - value) <= AGREEMENT * Math.abs(value))) digits++;
  return digits;
}

/** Adds digits where rounding would mislead, so that a load of 0.99999 is not shown as 1. */
function shown(value: number): Pick<Line, 'value' | 'digits'> {
  let digits = USUAL_DIGITS;
  while (digits < 10 && value !== 1 && Number(value.toPrecision(digits)) === 1) digits++;
  if (Number.isFinite(value)) return { value: value + 0, digits };
  throw new Refusal(
    'too-large',
    'At these values a number in the working is beyond double precision. Make them less extreme.',
  );
}

/** A solution sheet, written from the top. Symbols are TeX; users' names go only into tags, tables and `plain`. */
export class Sheet {
  readonly steps: WorkingStep[] = [];

  private get parts(): WorkingPart[] {
    return this.steps[this.steps.length - 1].parts;
  }

  /** Starts a step. Its title is plain text. */
  step(title: string, words?: string): void {
    this.steps.push({ title, parts: [] });
    if (words) this.say(words);
  }

  /** Prose, with TeX between dollar signs. */
  say(text: string): void {
    this.parts.push({ kind: 'words', text });
  }

  /** Prose that is never read as TeX. */
  plain(text: string): void {
    this.parts.push({ kind: 'plain', text });
  }

  /** A displayed formula that is not evaluated: a balance equation, a matrix. */
  tex(tex: string, tag?: string): void {
    this.parts.push({ kind: 'tex', tex, ...(tag && { tag }) });
  }

  show(panel: TablePanel | ChartPanel | ChainPanel): void {
    this.parts.push(panel);
  }

  /** States a parameter or an algorithm's result. Consecutive ones share a line. */
  given(symbol: string, value: number, about: About = {}): Term {
    const line = { symbol, ...shown(value), ...about };
    const last = this.parts.at(-1);
    if (last?.kind === 'given') last.lines.push(line);
    else this.parts.push({ kind: 'given', lines: [line] });
    return named(symbol, value);
  }

  /** A line whose value is computed by the formula that it shows. Later formulas use the symbol. */
  let(symbol: string, term: Term, about: About = {}): Term {
    const result = shown(term.value);
    const numbers = term.numbers(digitsFor(term)).tex;
    this.parts.push({ kind: 'line', symbol, formula: term.symbols.tex, numbers, ...result, ...about });
    return named(symbol, term.value);
  }
}
