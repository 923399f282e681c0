export type RefusalStatus = 'invalid' | 'unstable' | 'unsupported' | 'too-large';

/** Thrown in place of an answer. The message gives the reason and the cure, in plain text. */
export class Refusal extends Error {
  readonly status: RefusalStatus;

  constructor(status: RefusalStatus, message: string) {
    super(message);
    this.status = status;
  }
}

/** For input that cannot be read. */
export function refuse(message: string): never {
  throw new Refusal('invalid', message);
}

/** For a figure that shows nothing but the steady state. `instability` is the model's verdict on its parameters. */
export function requireStable(instability: string | null): void {
  if (instability) throw new Refusal('unstable', instability);
}

/** The result, or the refusal of this kind that prevents it. Any other error is rethrown. */
export function resultOr<T, Kind extends Refusal>(kind: new (...given: never[]) => Kind, compute: () => T): T | Kind {
  try {
    return compute();
  } catch (error) {
    if (error instanceof kind) return error;
    throw error;
  }
}

/** Null in place of a refusal, so that the rest of a figure is still drawn. */
export function unlessRefused<T>(compute: () => T): T | null {
  const result = resultOr(Refusal, compute);
  return result instanceof Refusal ? null : result;
}
