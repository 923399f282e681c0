/** An iteration that ran out of steps. It reaches the user as a refusal, never as a number. */
export class NotConverged extends Error {
  constructor(what: string) {
    super(
      `${what} did not converge at these values. Move them away from the stability limit, or make them less extreme.`,
    );
  }
}
