import type { ReactElement } from 'react';
import { useTypedText } from '#diagram-kit/editor/use-typed-text';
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
  const name = namesOf(chain)[state];
  // A state without a name is called by its number, but the field stays empty while a new name is typed.
  const { text = name, type, leave } = useTypedText(name);
  return (
    <input
      type="text"
      className="state-name"
      aria-label={`Name of state ${state}`}
      maxLength={MAX_NAME_LENGTH}
      value={text}
      onChange={({ target }) => {
        const renamed = withName(chain, state, target.value.trim());
        type(target.value, namesOf(renamed)[state]);
        onChange(renamed);
      }}
      onBlur={() => leave(false)}
    />
  );
}
