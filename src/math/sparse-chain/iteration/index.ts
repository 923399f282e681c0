import { clamp } from '../../grid';
import { exitRates, type Progress, type SparseChain } from '../chain';
import { aggregationCycle, imbalanceOfBlocks, MIN_WEIGHT, probabilitiesOf } from './aggregation';
import { Balance } from './balance';
import { bicgstab } from './krylov';

/** The tolerance for `imbalanceOfBlocks`. */
const BLOCK_IMBALANCE = 1e-10;
/** With a renewal state, the tolerance for each state's imbalance, relative to its own flow or the renewal state's. */
const RELATIVE_IMBALANCE = 1e-11;

/**
 * The tolerance for the total residual. The error is about the residual times the mixing time, and the mixing time is
 * about the square of the number of steps that the iteration has needed.
 */
function allowedAfter(steps: number): number {
  return clamp(4e-8 / steps ** 2, 1e-13, 1e-10);
}

/** Iterative solvers for the stationary distribution of an irreducible chain. */
export class Iteration {
  private readonly chain: SparseChain;
  private readonly renewal?: number;
  private readonly exits: Float64Array;
  private readonly balance: Balance;
  private readonly u: Float64Array;
  private readonly progress?: Progress;

  constructor(chain: SparseChain, progress?: Progress, renewal?: number) {
    this.chain = chain;
    this.renewal = renewal;
    this.progress = progress;
    this.exits = exitRates(chain);
    this.balance = new Balance(chain, this.exits);
    // One forward sweep from the first state is a far better initial guess than a uniform vector.
    this.u = new Float64Array(chain.size).fill(1, 0, 1);
    this.balance.forwards(this.u);
    this.smooth();
  }

  /** BiCGSTAB, restarted after cycles of aggregation. Null unless it converges within `maxSteps`. */
  byKrylov(maxSteps: number): Float64Array | null {
    const { balance, u } = this;
    let steps = 0;
    for (let round = 0; round < 30 && steps < maxSteps; round++) {
      bicgstab(balance, u, (residual) => {
        const wanted = allowedAfter(steps) / (round > 0 ? 100 : 10);
        this.progress?.(clamp(Math.log(residual) / Math.log(wanted), 0, 1));
        return residual > wanted && ++steps < maxSteps;
      });
      this.smooth();
      const pi = this.accepted(allowedAfter(steps));
      if (pi) return pi;
      for (let cycle = 0; cycle < 3; cycle++) this.cycle();
      this.rescaleToFlows();
    }
    return null;
  }

  /** Multilevel aggregation alone. It is slower than BiCGSTAB, but it subtracts nothing and cannot break down. */
  byAggregation(maxCycles: number): Float64Array | null {
    for (let cycle = 1; cycle <= maxCycles; cycle++) {
      this.cycle();
      this.progress?.(cycle / maxCycles);
      const pi = cycle % 10 === 0 ? this.accepted(allowedAfter(cycle) / 10) : null;
      if (pi) return pi;
    }
    return null;
  }

  private smooth(): void {
    const { u } = this;
    for (let i = 0; i < u.length; i++) u[i] = Math.max(Math.abs(u[i]), MIN_WEIGHT);
    this.balance.smooth(u);
  }

  private flows(): Float64Array {
    const flows = this.u.slice();
    for (let i = 0; i < flows.length; i++) flows[i] *= this.balance.scale[i];
    return flows;
  }

  private cycle(): void {
    const { u, exits, balance } = this;
    const pi = probabilitiesOf(this.flows(), exits);
    aggregationCycle(this.chain, pi);
    for (let i = 0; i < u.length; i++) u[i] = (pi[i] * exits[i]) / balance.scale[i];
    for (let sweep = 0; sweep < 3; sweep++) balance.smooth(u);
  }

  /** Rescales each unknown by its own flow, so that rare states weigh as much in the residual as likely ones. */
  private rescaleToFlows(): void {
    const flows = this.flows();
    const most = flows.reduce((a, b) => Math.max(a, b));
    const least = Math.max(
      Math.min(1e-20 * most, this.renewal === undefined ? most : flows[this.renewal]),
      1e-140 * most,
    );
    const unit = flows.map((flow) => Math.max(flow, least) / most);
    this.balance.rescaleTo(unit);
    for (let i = 0; i < flows.length; i++) this.u[i] = flows[i] / most / unit[i];
  }

  private accepted(allowed: number): Float64Array | null {
    const { u, exits, balance, renewal } = this;
    const flows = this.flows();
    const residual = balance.residual(u, new Float64Array(u.length));
    let [imbalance, total, relative] = [0, 0, 0];
    for (let i = 0; i < u.length; i++) {
      const net = Math.abs(residual[i]) * balance.scale[i];
      imbalance += net / exits[i];
      total += flows[i] / exits[i];
      if (renewal !== undefined) relative = Math.max(relative, net / Math.max(flows[i], flows[renewal]));
    }
    if (!(imbalance <= allowed * total && relative <= RELATIVE_IMBALANCE)) return null;
    const pi = probabilitiesOf(flows, exits);
    return imbalanceOfBlocks(this.chain, pi) <= BLOCK_IMBALANCE ? pi : null;
  }
}
