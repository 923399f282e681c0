import { brief, type Path, type Problem, Refusal, type RefusalStatus, resultOr } from '#framework';

export type Field = 'chain.source' | 'questions' | 'formulas';

/** A range of characters in the rules, the questions or a scenario's formulas. */
export interface Span {
  field: Field;
  line: number;
  from: number;
  to: number;
}

/** A refusal with a location: a span of text, or the path of a parameter. */
export class Fault extends Refusal {
  readonly problem: Problem;

  constructor(at: Span | Path, reason: string, status: RefusalStatus = 'invalid') {
    const inText = typeof at !== 'string';
    const where = inText ? `Line ${at.line}${at.field === 'questions' ? ' of the questions' : ''}: ` : '';
    super(status, where + reason);
    this.problem = {
      path: inText ? at.field : at,
      message: this.message,
      ...(inText && { at: { line: at.line, from: at.from, to: at.to } }),
      ...(status === 'unsupported' && { unsupported: true }),
      ...(status === 'too-large' && { tooLarge: true }),
    };
  }
}

const MAX_FAULTS = 10;

/** Collects the faults of independent parts, so that the editor can mark them all at once. */
export class Faults {
  readonly found: Fault[] = [];

  /** The results of the items that have no fault. After a size limit, nothing more is tried. */
  each<Item, Result>(items: Item[], check: (item: Item) => Result): Result[] {
    const results: Result[] = [];
    for (const item of items) {
      if (this.found.length >= MAX_FAULTS || this.found.at(-1)?.status === 'too-large') break;
      const result = resultOr(Fault, () => check(item));
      if (!(result instanceof Fault)) results.push(result);
      else if (!this.found.some(({ message }) => message === result.message)) this.found.push(result);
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
