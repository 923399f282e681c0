export type RefusalStatus = 'invalid' | 'unstable' | 'unsupported' | 'too-large';

/** Thrown in place of an answer. The message gives the reason and the cure, in plain text. */
export class Refusal extends Error {
  readonly status: RefusalStatus;

  constructor(status: RefusalStatus, message: string) {
    super(message);
    this.status = status;
  }
}
