import type { ReactElement, ReactNode } from 'react';
import type { Path } from '../framework';

/** The piece of a diagram that lights when one of these parameters, or anything inside one, is pointed at. */
export function Part({ of, children }: { of: Path | Path[]; children: ReactNode }): ReactElement {
  return <g data-part={[of].flat().join(' ')}>{children}</g>;
}
