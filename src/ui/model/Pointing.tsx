import { type ComponentProps, type ReactElement, useState } from 'react';
import { PointedAt } from '#diagram-kit/Part.tsx';

function parameterOf(target: EventTarget | null): string | undefined {
  return target instanceof Element ? target.closest<HTMLElement>('[data-param]')?.dataset.param : undefined;
}

/** Tells the diagrams inside which parameter's control is hovered or focused. Only the diagrams render again. */
export function Pointing({ children, ...box }: ComponentProps<'div'>): ReactElement {
  const [hovered, setHovered] = useState<string>();
  const [focused, setFocused] = useState<string>();
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only listens to the controls inside
    <div
      {...box}
      onPointerOver={({ target }) => setHovered(parameterOf(target))}
      // A click leaves the focus on a control, but the highlight should end when the mouse moves away.
      onPointerOut={({ pointerType }) => {
        setHovered(undefined);
        if (pointerType === 'mouse' && !document.activeElement?.matches(':focus-visible')) setFocused(undefined);
      }}
      onFocus={({ target }) => {
        setFocused(parameterOf(target));
        setHovered(undefined);
      }}
      onBlur={() => setFocused(undefined)}
    >
      <PointedAt value={hovered ?? focused}>{children}</PointedAt>
    </div>
  );
}
