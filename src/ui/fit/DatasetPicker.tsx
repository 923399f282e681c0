import { Upload } from 'lucide-react';
import { type ClipboardEvent, type ReactElement, useState } from 'react';
import { type Dataset, newDataset } from './store';

interface Props {
  /** What is asked for: "service times". */
  what: string;
  placeholder: string;
  /** The other side's data, which may have a column for this one too. */
  other?: Dataset;
  onPick(dataset: Dataset): void;
}

export function DatasetPicker({ what, placeholder, other, onPick }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const pickText = (name: string, text: string): void => onPick(newDataset(name, new Blob([text])));
  // A whole column goes straight to the worker, since a million lines would freeze the field.
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text/plain');
    if (typed.trim() !== '' || !text.trim().includes('\n')) return;
    event.preventDefault();
    pickText('Pasted data', text);
  };
  return (
    <>
      <textarea
        aria-label={`Paste ${what}`}
        rows={5}
        spellCheck={false}
        placeholder={placeholder}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
        onPaste={paste}
      />
      <div className="buttons">
        {typed.trim() !== '' && (
          <button type="button" className="primary" onClick={() => pickText('Typed data', typed)}>
            Use these values
          </button>
        )}
        <label className="button">
          <Upload /> Choose a file
          <input
            type="file"
            className="visually-hidden"
            aria-label={`Choose a file of ${what}`}
            onChange={({ target: { files } }) => files?.[0] && onPick(newDataset(files[0].name, files[0]))}
          />
        </label>
        {other && (
          <button type="button" onClick={() => onPick(other)}>
            Use the same data
          </button>
        )}
        <span className="hint">CSV, JSON, a log or .xlsx, up to 100 MB</span>
      </div>
    </>
  );
}
