import { createContext, type ReactElement, type ReactNode, useContext } from 'react';
import type { Path } from '#framework';

/** The parameter whose control has the pointer or the focus. */
export const PointedAt = createContext<Path | undefined>(undefined);

function holds(outer: Path, inner: Path): boolean {
  return `${inner}.`.startsWith(`${outer}.`);
}

/** The piece of a diagram that lights when one of these parameters, or anything inside one, is pointed at. */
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
