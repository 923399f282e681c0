import type { SyntaxNode } from '@lezer/common';
import { firstWhere } from '#math/roots';
import type { Field, Span } from '../fault';
import type { Word } from './tree';

/** A text, with the line numbers of its spans. */
export class SourceText {
  readonly text: string;
  readonly field: Field;
  private readonly lineStarts = [0];
  private readonly start: Pick<Span, 'line' | 'from'>;

  /** `start` is where the text begins, if it is only a part of its field. */
  constructor(text: string, field: Field, start = { line: 1, from: 0 }) {
    this.start = start;
    this.text = text;
    this.field = field;
    for (const { index, 0: ending } of text.matchAll(/\r\n?|\n/g)) this.lineStarts.push(index + ending.length);
  }

  span({ from, to }: { from: number; to: number }): Span {
    const line = firstWhere((i) => i >= this.lineStarts.length || this.lineStarts[i] > from);
    const { start } = this;
    return { field: this.field, line: start.line + line - 1, from: start.from + from, to: start.from + to };
  }

  textOf({ from, to }: { from: number; to: number }): string {
    return this.text.slice(from, to);
  }

  /** A name, without its quotes or its prime. */
  word(node: SyntaxNode): Word {
    return { text: this.textOf(node).replace(node.name === 'Primed' ? "'" : /"/g, ''), at: this.span(node) };
  }
}

/** A node's children, without comments. */
export function partsOf(node: SyntaxNode): SyntaxNode[] {
  const parts: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) if (child.name !== 'Comment') parts.push(child);
  return parts;
}
