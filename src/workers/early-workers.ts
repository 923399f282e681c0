/** Where the page's first script leaves the solver workers that it has started. */
export interface EarlyWorkers {
  earlyWorkers?: Set<Worker>;
}

export function takeEarlyWorker(): Worker | undefined {
  const { earlyWorkers } = globalThis as EarlyWorkers;
  const [worker] = earlyWorkers ?? [];
  earlyWorkers?.delete(worker);
  return worker;
}
