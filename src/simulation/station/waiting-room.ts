import { Line } from '../line';
import type { Random } from '../simulator';

const GONE = -1;

/** A line that customers may leave from anywhere. A place is only marked as left, so nobody has to move up. */
export class WaitingRoom {
  waiting = 0;
  /** Of the customer who last left. */
  ticket = 0;
  private readonly arrivalTimes = new Line();
  private firstTicket = 0;

  /** Tickets must be consecutive while anybody waits. */
  join(ticket: number, now: number): void {
    if (this.waiting++ === 0) this.firstTicket = ticket;
    this.arrivalTimes.push(now);
  }

  /** Takes out the customer at this place, the first by default, and returns when it arrived. */
  leave(place = 0): number {
    const { arrivalTimes } = this;
    const arrived = arrivalTimes.at(place);
    arrivalTimes.set(place, GONE);
    this.ticket = this.firstTicket + place;
    this.waiting--;
    for (; arrivalTimes.length > 0 && arrivalTimes.at(0) === GONE; this.firstTicket++) arrivalTimes.shift();
    return arrived;
  }

  /** The place of a waiting customer, each as likely as another. */
  anyPlace(random: Random): number {
    for (;;) {
      const place = random.below(this.arrivalTimes.length);
      if (this.arrivalTimes.at(place) !== GONE) return place;
    }
  }

  firstTickets(most: number): number[] {
    const tickets: number[] = [];
    for (let place = 0; place < this.arrivalTimes.length && tickets.length < most; place++) {
      if (this.arrivalTimes.at(place) !== GONE) tickets.push(this.firstTicket + place);
    }
    return tickets;
  }
}
