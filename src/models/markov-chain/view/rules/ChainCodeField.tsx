import type { ComponentProps, ReactElement } from 'react';
import { CodeField } from '#diagram-kit/code/CodeField.tsx';

const KEYWORDS = (
  'ctmc dtmc stochastic probabilistic const int double bool rate prob formula label global module endmodule init ' +
  'rewards endrewards true false min max floor ceil round pow mod log'
).split(' ');

type Props = Omit<ComponentProps<typeof CodeField>, 'keywords' | 'names'> & { names: string[] };

/** A text in the rules' language. */
export function ChainCodeField({ names, ...field }: Props): ReactElement {
  return <CodeField {...field} keywords={KEYWORDS} names={() => names.map((label) => ({ label }))} />;
}
