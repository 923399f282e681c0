export type Flags = Record<string, string | boolean | (string | boolean)[] | undefined>;

/** One line of output. */
export interface Reply {
  /** What is printed when piped, or with --json. */
  json: { status: string };
  /** What a terminal shows: rows of cells, which are aligned. Without it, the message is printed. */
  table?: string[][];
}

export interface Command {
  /** What follows the command's name in the help: "LINK|FILE|- [--seed N]". */
  usage: string;
  summary: string;
  /** The command's flags, other than --json and --help. `help` is the flag's line in the help. */
  flags: Record<string, { type: 'string' | 'boolean'; multiple?: boolean; help: string }>;
  /** Whether more files may follow the first, such as a PRISM model's property files. */
  takesMore?: boolean;
  /** A Refusal that it throws is printed as a reply. The exit code is 0 only if every status is "ok". */
  run(argument: string, flags: Flags, more: string[]): AsyncIterable<Reply>;
}
