import { type ReactElement, useMemo, useRef, useState } from 'react';
import { asRules, outlineOf, type System, unsupportedIn } from '#chains';
import type { EditorProps } from '#diagram-kit';
import { FormSwitch } from '#diagram-kit/editor/FormSwitch.tsx';
import type { ChainParams, MatrixChain } from '../parameters';
import './editor.css';
import { MatrixEditor } from './matrix/MatrixEditor';
import { QuestionMenus } from './questions/QuestionMenus';
import { ChainCodeField } from './rules/ChainCodeField';
import { RulesEditor } from './rules/RulesEditor';
import { SyntaxHelp } from './rules/SyntaxHelp';
import { SetAsideList } from './SetAsideList';

const FORMS = { rules: 'Rules', drawing: 'Drawing', matrix: 'Matrix' };
type Form = keyof typeof FORMS;

const TWO_STATES: ChainParams = {
  chain: {
    kind: 'rates',
    matrix: [
      [0, 1],
      [2, 0],
    ],
    start: 0,
  },
  constants: {},
  questions: '',
};

function inRules(params: ChainParams, chain: MatrixChain): ChainParams {
  const { source, questions } = asRules(chain, params.questions);
  return { ...params, chain: { kind: 'rules', source }, questions };
}

export default function Editor({
  params,
  problems,
  refusal,
  onChange,
  setAside,
  undoButtons,
  Control,
}: EditorProps<ChainParams>): ReactElement {
  const { chain, questions } = params;
  const [drawn, setDrawn] = useState(true);
  const form: Form = chain.kind === 'rules' ? 'rules' : drawn ? 'drawing' : 'matrix';

  // The menus keep the last valid system while the text has errors.
  const lastSystem = useRef<System>(undefined);
  const outline = useMemo(() => outlineOf(params) ?? outlineOf({ ...params, questions: '' }), [params]);
  lastSystem.current = outline?.system ?? lastSystem.current;
  const system = lastSystem.current;
  const names = [
    ...[...(system?.variables ?? []), ...(system?.labels ?? []), ...(system?.rewards ?? [])].map(({ name }) => name),
    ...new Set(chain.kind === 'rules' ? [] : chain.names),
  ];
  const unsupported = useMemo(() => (outline ? unsupportedIn(outline) : []), [outline]);
  const ofQuestions = [...problems.filter(({ path }) => path === 'questions'), ...unsupported];
  const ofChain = problems.filter(({ path }) => path !== 'questions');

  function switchTo(next: Form): void {
    const toRules = next === 'rules';
    if (!toRules) setDrawn(next === 'drawing');
    if (toRules === (chain.kind === 'rules')) return;
    const earlier = setAside.items.find((item) => item.here && (item.params.chain.kind === 'rules') === toRules);
    setAside.swapFor(earlier?.params ?? (chain.kind === 'rules' ? TWO_STATES : inRules(params, chain)));
  }

  return (
    <div className="chain-editor">
      <div className="chain-bar">
        <FormSwitch label="The chain as" forms={FORMS} chosen={form} onChoose={switchTo} />
        {undoButtons}
        {chain.kind !== 'rules' && (
          <button
            type="button"
            className="link"
            disabled={ofChain.length > 0}
            onClick={() => setAside.swapFor(inRules(params, chain))}
          >
            Turn this into rules
          </button>
        )}
      </div>
      {chain.kind === 'rules' ? (
        <RulesEditor params={params} source={chain.source} faults={ofChain} names={names} onChange={onChange} />
      ) : (
        <MatrixEditor params={params} chain={chain} drawn={drawn} faults={ofChain} onChange={onChange} />
      )}
      {refusal && problems.length === 0 && <p className="fault">{refusal}</p>}
      <SetAsideList {...setAside} />
      <section className="chain-questions">
        <h3>Questions</h3>
        {system && (
          <QuestionMenus
            params={params}
            system={system}
            onAsk={(line) => onChange({ ...params, questions: `${questions.trimEnd()}\n${line}`.trimStart() })}
          />
        )}
        <ChainCodeField
          label="Questions"
          hint="Build a question with the menus above, or type one here."
          value={questions}
          faults={ofQuestions}
          names={names}
          onChange={(text) => onChange({ ...params, questions: text })}
        />
      </section>
      <div className="chain-constants">
        <Control path="constants" />
      </div>
      {chain.kind === 'rules' && <SyntaxHelp />}
    </div>
  );
}
