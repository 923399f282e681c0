/** A count inside a message, written the same in every locale: 2,000,000. */
export function withCommas(count: number): string {
  return count.toLocaleString('en');
}

/** "1 row", "1,200 rows". */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');
}
