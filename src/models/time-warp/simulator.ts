import { EventLoop } from '#simulation/event-loop';
import { Heap } from '#simulation/heap';
import type { Random, Simulator } from '#simulation/simulator';
import { COUNTED_SEPARATION, isSilent, oneSided, type Pair, pairOf, type WarpParams } from './parameters';

type WarpSums = {
  steps: number;
  undone: number;
  rollbacks: number;
  levelTime: number;
  separationArea: number;
  /** The time at each lead of process 1 over process 2, from −COUNTED_SEPARATION. */
  leadTimes: Float64Array;
};

/** The latest message that a process received. It was rolled back if `from` is past `to`. */
export interface Message {
  sender: number;
  time: number;
  /** Where the receiver stood. */
  from: number;
  /** Where the sender stood. */
  to: number;
}

export interface WarpSnapshot {
  positions: number[];
  /** By receiver. */
  messages: Message[];
  steps: number;
  undone: number;
}

function rateOf(pair: Pair, process: number): number {
  return process % 2 === 0 ? pair.lambda1 : pair.lambda2;
}

class WarpRun extends EventLoop<WarpParams, WarpSums, WarpSnapshot> {
  private pair: Pair;
  /** The processes, by the time of their next step. */
  private readonly eventList = new Heap<number>();
  private readonly positions: Float64Array;
  private readonly messages: Message[];
  private first = 0;
  private last = 0;

  constructor(
    params: WarpParams,
    private readonly random: Random,
  ) {
    const leadTimes = new Float64Array(2 * COUNTED_SEPARATION + 1);
    super({ steps: 0, undone: 0, rollbacks: 0, levelTime: 0, separationArea: 0, leadTimes });
    this.pair = pairOf(params);
    this.positions = new Float64Array(params.processes);
    this.messages = Array.from(this.positions, () => ({ sender: -1, time: 0, from: 0, to: 0 }));
    for (let process = 0; process < params.processes; process++) this.schedule(process);
  }

  observe(): number[] {
    const { positions } = this;
    return [positions.length === 2 ? positions[0] - positions[1] : this.first - this.last];
  }

  snapshot(): WarpSnapshot {
    const { steps, undone } = this.sums;
    return {
      positions: [...this.positions],
      messages: this.messages.map((message) => ({ ...message })),
      steps,
      undone,
    };
  }

  retune(params: WarpParams): boolean {
    if (params.processes !== this.positions.length) return false;
    const { pair: before, now } = this;
    this.pair = pairOf(params);
    this.eventList.rekey((due, process) => now + (due - now) * (rateOf(before, process) / rateOf(this.pair, process)));
    return true;
  }

  protected nextEvent(): number {
    return this.eventList.minKey();
  }

  protected handleEvent(elapsed: number): void {
    const { positions } = this;
    this.elapse(elapsed);
    const process = this.eventList.take();
    const wasLast = positions[process]++ === this.last;
    this.sums.steps++;
    this.first = Math.max(this.first, positions[process]);
    const sends = this.random.uniform() < (process % 2 === 0 ? this.pair.q1 : this.pair.q2);
    const leaderFell = sends && this.send(process);
    if (wasLast || leaderFell) this.findEnds();
    this.schedule(process);
  }

  private schedule(process: number): void {
    this.eventList.add(this.now + this.random.exponential() / rateOf(this.pair, process), process);
  }

  private elapse(span: number): void {
    const lead = this.positions[0] - this.positions[1];
    if (this.first === this.last) this.sums.levelTime += span;
    this.sums.separationArea += span * (this.first - this.last);
    if (Math.abs(lead) <= COUNTED_SEPARATION) this.sums.leadTimes[lead + COUNTED_SEPARATION] += span;
  }

  /** Delivers a message to another process at random. True if it rolled back one that was in front of all. */
  private send(sender: number): boolean {
    const { positions, sums } = this;
    const receiver = (sender + 1 + this.random.below(positions.length - 1)) % positions.length;
    const message = this.messages[receiver];
    message.sender = sender;
    message.time = this.time;
    message.from = positions[receiver];
    message.to = positions[sender];
    if (message.from <= message.to) return false;
    sums.rollbacks++;
    sums.undone += message.from - message.to;
    positions[receiver] = message.to;
    return message.from === this.first;
  }

  private findEnds(): void {
    const { positions } = this;
    this.first = positions[0];
    this.last = positions[0];
    for (let process = 1; process < positions.length; process++) {
      this.first = Math.max(this.first, positions[process]);
      this.last = Math.min(this.last, positions[process]);
    }
  }
}

/** Processes that never send, and are slower than those that do, may fall behind for ever. */
function mayDriftApart(pair: Pair): boolean {
  const sides = oneSided(pair);
  return isSilent(pair) || (sides !== null && sides.silentRate < sides.senderRate);
}

export const simulator: Simulator<WarpParams, WarpSums & { time: number }, WarpSnapshot> = {
  start: (params, random) => new WarpRun(params, random),
  estimate({ time, steps, undone, rollbacks, levelTime, separationArea, leadTimes }, params) {
    const pair = pairOf(params);
    const [silent, adrift] = [isSilent(pair), mayDriftApart(pair)];
    return {
      speedup: params.processes * (1 - undone / steps),
      lostWork: silent ? null : undone / steps,
      rollbackRate: silent ? null : rollbacks / time,
      meanSeparation: adrift ? null : separationArea / time,
      levelProbability: adrift ? null : levelTime / time,
      leadProbabilities: adrift ? null : Array.from(leadTimes, (spent) => spent / time),
    };
  },
  paths: ({ processes }) => [processes === 2 ? 'Lead of process 1' : 'Separation of leader and last'],
  pace: ({ lambda1, lambda2 }) => 3 / Math.max(lambda1, lambda2),
};
