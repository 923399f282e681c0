import { Minus, Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  /** What is added or removed: "row". */
  item: string;
  size: number;
  limit: number;
  onResize(size: number): void;
  children: ReactNode;
}

/** Buttons that remove the last of a table's rows or add one, after words that say how many there are. */
export function Resize({ item, size, limit, onResize, children }: Props): ReactElement {
  return (
    <div className="order">
      {children}
      <button
        type="button"
        className="quiet icon"
        aria-label={`Remove the last ${item}`}
        disabled={size === 1}
        onClick={() => onResize(size - 1)}
      >
        <Minus />
      </button>
      <button
        type="button"
        className="quiet icon"
        aria-label={`Add a ${item}`}
        disabled={size >= limit}
        onClick={() => onResize(size + 1)}
      >
        <Plus />
      </button>
    </div>
  );
}
