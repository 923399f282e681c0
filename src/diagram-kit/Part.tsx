import { createContext, type ReactElement, type ReactNode, useContext } from 'react';
import type { Path } from '#framework';

/** The parameter whose control has the pointer or the focus. */
export const PointedAt = createContext<Path | undefined>(undefined);

function holds(outer: Path, inner: Path): boolean {
  return `${inner}.`.startsWith(`${outer}.`);
}

/** A part of a diagram, highlighted while the control of one of these parameters has the pointer or the focus. */
export function Part({ of, children }: { of: Path | Path[]; children: ReactNode }): ReactElement {
  const pointed = useContext(PointedAt);
  const paths = [of].flat();
  const lit = pointed !== undefined && paths.some((path) => holds(path, pointed) || holds(pointed, path));
  return (
    <g data-part={paths.join(' ')} data-lit={lit || undefined}>
      {children}
    </g>
  );
}
