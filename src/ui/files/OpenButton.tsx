import { FolderOpen } from 'lucide-react';
import type { ReactElement } from 'react';

export function OpenButton({ onFile }: { onFile(file: File): void }): ReactElement {
  return (
    <label className="button">
      <FolderOpen /> Open a file
      <input
        type="file"
        className="visually-hidden"
        accept=".json,.txt,application/json"
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) onFile(file);
          // So that the same file, once mended, can be chosen again.
          target.value = '';
        }}
      />
    </label>
  );
}
