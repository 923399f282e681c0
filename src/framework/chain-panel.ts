export interface ChainState {
  label: string;
  /** On a grid of whole numbers, with y running down. Unless every state has both, the page arranges them. */
  x?: number;
  y?: number;
  probability: number | null;
  /** What a short label stands for: "n = 2, up = true". */
  detail?: string;
  /** It has arrows to states that are not drawn. */
  open?: boolean;
}

/** Between indices into the states, which may be equal. Transitions with one tone are drawn alike. */
export interface ChainTransition {
  from: number;
  to: number;
  label?: string;
  tone?: number;
}

/** A Markov chain's state diagram. */
export interface ChainPanel {
  kind: 'chain';
  title?: string;
  states: ChainState[];
  transitions: ChainTransition[];
  /** The name of each tone. */
  legend?: string[];
  /** The sides on which the chain goes on beyond what is drawn. */
  continues?: ('left' | 'right' | 'down')[];
}
