import { brief, type Path, type Problem, Refusal, type RefusalStatus } from '#framework';

export type Field = 'chain.source' | 'questions';

/** A stretch of one of the two texts. */
export interface Span {
  field: Field;
  line: number;
  from: number;
  to: number;
}

/** A refusal that knows its place: a stretch of text, or another parameter. */
export class Fault extends Refusal {
  readonly problem: Problem;

  constructor(place: Span | Path, reason: string, status: RefusalStatus = 'invalid') {
    const inText = typeof place !== 'string';
    const where = inText ? `Line ${place.line}${place.field === 'questions' ? ' of the questions' : ''}: ` : '';
    super(status, where + reason);
    this.problem = {
      path: inText ? place.field : place,
      message: this.message,
      ...(inText && { at: { line: place.line, from: place.from, to: place.to } }),
      ...(status === 'unsupported' && { unsupported: true }),
      ...(status === 'too-large' && { tooLarge: true }),
    };
  }
}

const MAX_FAULTS = 10;

/** Gathers the faults of parts that can be checked apart, so that the editor marks them together. */
export class Faults {
  readonly found: Fault[] = [];

  /** The results of the items that have no fault. After a size limit, nothing more is tried. */
  each<Item, Result>(items: Item[], check: (item: Item) => Result): Result[] {
    const results: Result[] = [];
    for (const item of items) {
      if (this.found.length >= MAX_FAULTS || this.found.at(-1)?.status === 'too-large') break;
      try {
        results.push(check(item));
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        if (!this.found.some(({ message }) => message === error.message)) this.found.push(error);
      }
    }
    return results;
  }

  attempt<Result>(check: () => Result): Result | undefined {
    return this.each([check], (run) => run())[0];
  }
}

/** A computed value inside a message. */
export function inWords(value: number): string {
  if (Number.isNaN(value)) return 'an undefined number';
  return Number.isFinite(value) ? brief(value, 7) : 'an infinite number';
}
