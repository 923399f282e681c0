/** How many customers took one way out, and who did last and when. */
export class ExitRecord {
  count = 0;
  ticket = -1;
  time = 0;

  note(ticket: number, time: number): void {
    this.count++;
    this.ticket = ticket;
    this.time = time;
  }
}
