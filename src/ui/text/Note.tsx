import type { ReactNode } from 'react';
import { texPieces } from '#text/tex-pieces';
import { Formula } from './Prose';

/** A user's text, with its TeX typeset. */
export function Note({ text }: { text: string }): ReactNode {
  return texPieces(text).map((piece) =>
    piece.tex ? <Formula key={piece.from} tex={piece.text} display={piece.tex === 'display'} /> : piece.text,
  );
}
