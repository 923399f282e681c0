import katex from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactElement, useLayoutEffect, useRef } from 'react';

/** Only the models' own TeX comes here, never a user's text. */
export default function Tex({ tex, display = false }: { tex: string; display?: boolean }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current) katex.render(tex, element.current, { displayMode: display, fleqn: true, throwOnError: false });
  }, [tex, display]);
  return <span ref={element} />;
}
