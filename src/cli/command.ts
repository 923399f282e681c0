export type Flags = Record<string, string | boolean | (string | boolean)[] | undefined>;

/** One line of output. */
export interface Reply {
  /** What is printed when piped, or with --json. */
  json: { status: string };
  /** The same for a terminal, as rows of cells that are then aligned. Left out, the message is printed. */
  table?: string[][];
}

export interface Command {
  /** What follows the command's name in the help: "LINK|FILE|- [--seed N]". */
  usage: string;
  summary: string;
  /** Besides --json and --help. `help` is the flag's line in the help. */
  flags: Record<string, { type: 'string' | 'boolean'; multiple?: boolean; help: string }>;
  /** It takes further files after the first, as a model takes its file of questions. */
  takesMore?: boolean;
  /** A Refusal that it throws is printed as a reply. The exit code is 0 only if every status is "ok". */
  run(source: string, flags: Flags, more: string[]): AsyncIterable<Reply>;
}
