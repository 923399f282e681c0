import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactElement, useLayoutEffect, useRef } from 'react';

/** A lesson's TeX may be a stranger's. KaTeX trusts none with links or markup, and this caps its sizes, in ems. */
const MAX_SIZE = 10;

/** Whether KaTeX knows every command in a formula. */
export function isTex(tex: string, displayMode: boolean): boolean {
  try {
    return katex.renderToString(tex, { displayMode, strict: false }) !== '';
  } catch {
    return false;
  }
}

export default function Tex({ tex, display = false }: { tex: string; display?: boolean }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current)
      katex.render(tex, element.current, { displayMode: display, fleqn: true, throwOnError: false, maxSize: MAX_SIZE });
  }, [tex, display]);
  return <span ref={element} />;
}
