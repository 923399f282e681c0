import { type ReactElement, useState } from 'react';
import { namesOf } from '../../figures/naming';
import type { MatrixChain } from '../../parameters';
import { withName } from './edits';

const MAX_NAME_LENGTH = 40;

interface Props {
  chain: MatrixChain;
  state: number;
  onChange(chain: MatrixChain): void;
}

export function NameField({ chain, state, onChange }: Props): ReactElement {
  // An emptied field stands for the state's number, but stays empty while its new name is typed.
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="text"
      className="state-name"
      aria-label={`Name of state ${state}`}
      maxLength={MAX_NAME_LENGTH}
      value={typed ?? namesOf(chain)[state]}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(withName(chain, state, target.value.trim()));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
