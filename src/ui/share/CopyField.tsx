import { Check, Copy } from 'lucide-react';
import { type ReactElement, useId, useRef, useState } from 'react';
import './share.css';

/** A text with a Copy button. If the clipboard is blocked, the button selects the text instead. */
export function CopyField({ label, text }: { label: string; text: string }): ReactElement {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [result, setResult] = useState<{ text: string; copied: boolean }>();
  const copied = result?.text === text ? result.copied : undefined;
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setResult({ text, copied: true });
    } catch {
      field.current?.select();
      setResult({ text, copied: false });
    }
  }
  return (
    <div className="copy-field">
      <label htmlFor={id}>{label}</label>
      <input id={id} ref={field} type="text" readOnly value={text} onFocus={(event) => event.target.select()} />
      <button type="button" aria-label={`Copy ${label.toLowerCase()}`} onClick={copy}>
        {copied ? <Check /> : <Copy />} Copy
      </button>
      <small role="status">
        {copied === undefined ? '' : copied ? 'Copied.' : 'The text is selected. Press Ctrl+C to copy it.'}
      </small>
    </div>
  );
}
