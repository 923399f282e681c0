import { clamp } from '../../grid';
import { exitRates, type Progress, type SparseChain } from '../chain';
import { imbalanceOfBlocks, MIN_WEIGHT, probabilitiesOf, shareOutBlocks } from './aggregation';
import { Balance } from './balance';
import { bicgstab } from './krylov';

/** What is accepted between blocks of states, as a share of all probability. */
const BLOCK_IMBALANCE = 1e-10;
/** And, where a renewal state's own probability matters however small, at any one state that can affect it. */
const RELATIVE_IMBALANCE = 1e-11;

/**
 * What is accepted over all states. The error is the residual times the time to mix, and a chain that needs many steps
 * mixes slowly: about as their square.
 */
function allowedAfter(steps: number): number {
  return clamp(4e-8 / steps ** 2, 1e-13, 1e-10);
}

/** An estimate of the stationary distribution of an irreducible chain, and the ways to improve it. */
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
    // The flow that comes straight from the first state is a far better guess than an even one.
    this.u = new Float64Array(chain.size).fill(1, 0, 1);
    this.balance.forwards(this.u);
    this.smooth();
  }

  /** Null unless it is accepted within this many steps. */
  byKrylov(mostSteps: number): Float64Array | null {
    const { balance, u } = this;
    let steps = 0;
    for (let round = 0; round < 30 && steps < mostSteps; round++) {
      bicgstab(balance, u, (residual) => {
        const wanted = allowedAfter(steps) / (round > 0 ? 100 : 10);
        this.progress?.(clamp(Math.log(residual) / Math.log(wanted), 0, 1));
        return residual > wanted && ++steps < mostSteps;
      });
      this.smooth();
      const pi = this.accepted(allowedAfter(steps));
      if (pi) return pi;
      for (let cycle = 0; cycle < 3; cycle++) this.cycle();
      this.measureInOwnFlows();
    }
    return null;
  }

  /** Slower, but it subtracts nothing and cannot break down. */
  byAggregation(mostCycles: number): Float64Array | null {
    for (let cycle = 1; cycle <= mostCycles; cycle++) {
      this.cycle();
      this.progress?.(cycle / mostCycles);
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
    shareOutBlocks(this.chain, pi);
    for (let i = 0; i < u.length; i++) u[i] = (pi[i] * exits[i]) / balance.scale[i];
    for (let sweep = 0; sweep < 3; sweep++) balance.smooth(u);
  }

  /** The residual then counts a rare state as much as a likely one, down to those that cannot matter. */
  private measureInOwnFlows(): void {
    const flows = this.flows();
    const most = flows.reduce((a, b) => Math.max(a, b));
    const least = Math.max(
      Math.min(1e-20 * most, this.renewal === undefined ? most : flows[this.renewal]),
      1e-140 * most,
    );
    const unit = flows.map((flow) => Math.max(flow, least) / most);
    this.balance.measureIn(unit);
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
