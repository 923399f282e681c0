import type { ReactElement } from 'react';
import type { Problem } from '#framework';
import type { ChainParams } from '../../parameters';
import { ChainCodeField } from './ChainCodeField';
import { overridesKept, withOverrides } from './overrides';

interface Props {
  params: ChainParams;
  source: string;
  faults: Problem[];
  names: string[];
  onChange(params: ChainParams): void;
}

export function RulesEditor({ params, source, faults, names, onChange }: Props): ReactElement {
  const write = (text: string): void =>
    onChange({
      ...params,
      chain: { kind: 'rules', source: text },
      constants: overridesKept(params.constants, source, text),
    });
  const withSliders = withOverrides(source, params.constants);
  return (
    <>
      <ChainCodeField label="Rules" hint="ctmc" value={source} faults={faults} names={names} onChange={write} />
      {withSliders !== source && (
        <p className="hint">
          The sliders override the values in the text.{' '}
          <button type="button" className="link" onClick={() => write(withSliders)}>
            Copy them into the text
          </button>
        </p>
      )}
    </>
  );
}
