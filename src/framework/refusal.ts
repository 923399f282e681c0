export type RefusalStatus = 'invalid' | 'unstable' | 'unsupported' | 'too-large';

/** Thrown in place of an answer. The message gives the reason and the cure, in plain text. */
export class Refusal extends Error {
  readonly status: RefusalStatus;

  constructor(status: RefusalStatus, message: string) {
    super(message);
    this.status = status;
  }
}

/** For a figure that shows nothing but the steady state. `instability` is the model's verdict on its parameters. */
export function requireStable(instability: string | null): void {
  if (instability) throw new Refusal('unstable', instability);
}

/** Null in place of a refusal, so that the rest of a figure is still drawn. */
export function unlessRefused<T>(compute: () => T): T | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}
