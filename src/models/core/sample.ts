/** What was fitted to a user's measurements. Either side may be missing. */
export interface SampleFit {
  service?: { mean: number; scv: number; b: number[]; S: number[][] };
  arrivals?: { mean: number; scv: number; D0: number[][]; D1: number[][] };
}
