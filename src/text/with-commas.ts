/** A count inside a message, written the same in every locale: 2,000,000. */
export function withCommas(count: number): string {
  return count.toLocaleString('en');
}
