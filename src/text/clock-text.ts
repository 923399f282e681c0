/** "09:30", with the seconds if there are any. */
export function clockText(seconds: number): string {
  return new Date(Math.floor(seconds) * 1000).toISOString().slice(11, 19).replace(/:00$/, '');
}
