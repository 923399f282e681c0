import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { TONES } from '#framework';
import './kit.css';

/** Colours an element's marks with one of the charts' tones. */
export function toneStyle(tone: number | undefined): CSSProperties | undefined {
  return tone === undefined ? undefined : ({ '--mark': `var(--tone-${tone % TONES})` } as CSSProperties);
}

interface SceneProps {
  /** At most 420 × 210, or the type is too small beside the sliders and on a phone. */
  width: number;
  height: number;
  /** A description for screen readers. */
  description: string;
  children: ReactNode;
}

export function Scene({ width, height, description, children }: SceneProps): ReactElement {
  return (
    <svg className="scene" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={description}>
      {children}
    </svg>
  );
}
