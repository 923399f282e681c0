export interface Job {
  /** Counted in order of arrival. */
  id: number;
  arrival: number;
  size: number;
}

export interface Held extends Job {
  left: number;
  served: boolean;
  /** It goes on, but will count for nothing. */
  spoiled?: boolean;
}

/** One server of speed 1 under some rule for choosing among its jobs. */
export interface Server {
  /** False if the job is turned away. */
  admit(job: Job): boolean;
  /** The time until it must choose again, if nobody arrives. Infinity while idle. */
  untilChange(): number;
  /** Lets time pass, at most until the change. */
  work(time: number): void;
  /** Carries out the change, and gives the job that leaves, if one does. */
  change(): { job: Job; spoiled?: boolean } | undefined;
  /** Up to about `most` jobs: those in service, and then those next in turn. */
  held(most: number): Held[];
  /** One that goes its own way from the same state. */
  copy(): Server;
}

/** A copy of an object whose fields are numbers, or structures that are never changed in place. */
export function shallowCopy<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original);
}
