/** What was fitted to a user's measurements, in one unit of time. Either side may be missing. */
export interface SampleFit {
  /** The sample's mean and squared coefficient of variation, and the phase-type distribution fitted to it. */
  service?: { mean: number; scv: number; b: number[]; S: number[][] };
  /** The same for the interarrival times, with the fitted Markovian arrival process. */
  arrivals?: { mean: number; scv: number; D0: number[][]; D1: number[][] };
}
