import type { ChainPanel } from '../chain-panel';
import type { ChartPanel, TablePanel } from '../panel';
import { Refusal } from '../refusal';
import { isNumbered } from './results';
import { named, type Term, USUAL_DIGITS } from './term';
import type { Line, WorkingPart, WorkingStep } from './types';

type About = Pick<Line, 'dimension' | 'measure' | 'approximate' | 'tag'>;

/** What a line is about, where it is a time or a rate and no more. */
export const TIME = { dimension: 'time' } as const;
export const RATE = { dimension: 'rate' } as const;

const MAX_DIGITS = 15;
/** A student who types the numbers shown into a calculator gets the value shown, to about its last digit. */
const AGREEMENT = 5e-4;

/** The digits to show. More are needed where a difference cancels, as 1 − ρ does near a load of 1. */
function digitsFor({ value, asShown }: Term): number {
  let digits = USUAL_DIGITS;
  while (digits < MAX_DIGITS && !(Math.abs(asShown(digits) - value) <= AGREEMENT * Math.abs(value))) digits++;
  return digits;
}

/** Adds digits where rounding would mislead, so that 0.99999 is not shown as 1, nor 161115.2 as 161100. */
function shown(value: number): Pick<Line, 'value' | 'digits'> {
  const whole = Math.floor(Math.log10(Math.abs(value))) + 1;
  let digits = whole < 10 ? Math.max(whole, USUAL_DIGITS) : USUAL_DIGITS;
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

  /** The results being written, the innermost last. */
  private readonly open: string[] = [];
  /** The line that the next given value joins. */
  private givens?: Line[];

  private add(part: WorkingPart): void {
    const step = this.steps[this.steps.length - 1];
    for (const result of this.open)
      step.results = { ...step.results, [result]: [...(step.results?.[result] ?? []), step.parts.length] };
    const number = this.open.findLast(isNumbered);
    const tagged = number && (part.kind === 'line' || part.kind === 'tex');
    step.parts.push(tagged ? { tag: `Eq. ${number}`, ...part } : part);
    this.givens = part.kind === 'given' ? part.lines : undefined;
  }

  /**
   * What `write` adds is a result of the model's paper, which the paper's page shows too. `id` is the equation's number,
   * with which its formulas are then tagged, or a name.
   */
  result<T>(id: string, write: () => T): T {
    this.givens = undefined;
    this.open.push(id);
    const written = write();
    this.open.pop();
    this.givens = undefined;
    return written;
  }

  /** Starts a step. Its title is plain text. */
  step(title: string, words?: string): void {
    this.steps.push({ title, parts: [] });
    this.givens = undefined;
    if (words) this.say(words);
  }

  /** Prose, with TeX between dollar signs. */
  say(text: string): void {
    this.add({ kind: 'words', text });
  }

  /** Prose that is never read as TeX. */
  plain(text: string): void {
    this.add({ kind: 'plain', text });
  }

  /** A displayed formula that is not evaluated: a balance equation, a matrix. */
  tex(tex: string, tag?: string): void {
    this.add({ kind: 'tex', tex, ...(tag && { tag }) });
  }

  show(panel: TablePanel | ChartPanel | ChainPanel): void {
    this.add(panel);
  }

  /** States a parameter or an algorithm's result. Consecutive ones share a line. */
  given(symbol: string, value: number, about: About = {}): Term {
    const line = { symbol, ...shown(value), ...about };
    if (this.givens) this.givens.push(line);
    else this.add({ kind: 'given', lines: [line] });
    return named(symbol, value);
  }

  /** A line whose value is computed by the formula that it shows. Later formulas use the symbol. */
  let(symbol: string, term: Term, about: About = {}): Term {
    const result = shown(term.value);
    const numbers = term.numbers(digitsFor(term)).tex;
    this.add({ kind: 'line', symbol, formula: term.symbols.tex, numbers, ...result, ...about });
    return named(symbol, term.value);
  }
}
