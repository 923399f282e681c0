import type { ReactElement, ReactNode } from 'react';

interface Props {
  label: string;
  className?: string;
  inert?: boolean;
  children: ReactNode;
}

/** Content that may overflow and scroll within the page. It takes the focus, so that the keyboard can scroll it. */
export function Scroller({ label, className = '', inert, children }: Props): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: WCAG asks this of a scrolling region
    <section className={`scroller ${className}`} aria-label={label} inert={inert} tabIndex={0}>
      {children}
    </section>
  );
}
