export const OUTSIDE = -1;

/** A job on its way between two stations, or from or to the outside. */
export interface Transfer {
  jobClass: number;
  from: number;
  to: number;
}

export interface Move extends Transfer {
  /** Counts the run's moves. */
  id: number;
  time: number;
  /** It found the station full, and left the network. */
  lost: boolean;
}

const MOVES_KEPT = 32;

/** The latest moves, for the animation, in a ring that allocates nothing. */
export class RecentMoves {
  private count = 0;
  private readonly ring: Move[] = Array.from({ length: MOVES_KEPT }, () => ({
    id: -1,
    time: 0,
    jobClass: 0,
    from: 0,
    to: 0,
    lost: false,
  }));

  add(time: number, jobClass: number, from: number, to: number, lost = false): void {
    const move = this.ring[this.count % MOVES_KEPT];
    move.id = this.count++;
    move.time = time;
    move.jobClass = jobClass;
    move.from = from;
    move.to = to;
    move.lost = lost;
  }

  /** Oldest first. */
  list(): Move[] {
    return structuredClone(this.ring.filter(({ id }) => id >= 0)).sort((a, b) => a.id - b.id);
  }
}
