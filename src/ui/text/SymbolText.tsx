import type { ReactElement } from 'react';

/** A declared symbol, such as "T_{OH}". It needs no KaTeX, so the controls do not wait for that. */
export function SymbolText({ symbol }: { symbol?: string }): ReactElement | null {
  if (!symbol) return null;
  const [base, subscript, ...rest] = symbol.split(/_\{(.*?)\}/);
  return (
    <span className="symbol">
      {base}
      {subscript && <sub>{subscript}</sub>}
      {rest.join('')}
    </span>
  );
}
