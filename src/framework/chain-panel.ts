/** A Markov chain's state diagram. States stand on a grid of whole numbers, with y running down. */
export interface ChainPanel {
  kind: 'chain';
  title?: string;
  states: { label: string; x: number; y: number; probability: number | null }[];
  /** Between indices into `states`. Transitions with one tone are drawn alike, and `legend` names each tone. */
  transitions: { from: number; to: number; label?: string; tone?: number }[];
  legend?: string[];
  /** The sides on which the chain goes on beyond what is drawn. */
  continues?: ('left' | 'right' | 'down')[];
}
