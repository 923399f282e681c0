import { Plus } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { System } from '#chains';
import { Menu } from '#diagram-kit/editor/Menu.tsx';
import { namesOf } from '../../figures/naming';
import type { ChainParams } from '../../parameters';
import { type ConditionChoice, ConditionMenus, conditionOf, type Subject, valueCode } from './ConditionMenus';
import { composed, formsFor } from './compose';

function subjectsOf({ chain }: ChainParams, { labels, variables }: System): Subject[] {
  if (chain.kind !== 'rules') {
    const states = namesOf(chain).map((name, s) => ({
      code: `s=${s}`,
      words: name === String(s) ? `state ${s}` : name,
    }));
    return [...states, { code: 's', words: 's', numeric: true }];
  }
  return [
    ...labels.map(({ name }) => ({ code: `"${name}"`, words: name })),
    ...variables.flatMap(({ name, boolean }): Subject[] => [
      { code: name, words: name, numeric: !boolean },
      ...(boolean ? [{ code: `!${name}`, words: `not ${name}` }] : []),
    ]),
  ];
}

interface Props {
  params: ChainParams;
  system: System;
  onAsk(line: string): void;
}

/** A question as a sentence of menus, for those who do not know the syntax. */
export function QuestionMenus({ params, system, onAsk }: Props): ReactElement {
  const [wanted, setWanted] = useState({ reward: '', form: 'longRun', time: '10' });
  const [goalChoice, setGoal] = useState<ConditionChoice>({ sign: '>=', value: '1' });
  const [barrierChoice, setBarrier] = useState<ConditionChoice>({ sign: '=', value: '0' });

  const rewards = system.rewards.map(({ name }) => name).filter((name) => name && name !== 'time');
  const reward = [...rewards, 'time'].includes(wanted.reward) ? wanted.reward : '';
  const forms = formsFor(reward);
  const formId = wanted.form in forms ? wanted.form : Object.keys(forms)[0];
  const form = forms[formId];
  const subjects = subjectsOf(params, system);
  const clock = system.discrete ? 'step' : 'time';
  const timeFits = !(system.discrete ? /^-|\./ : /^-/).test(valueCode(wanted.time) ?? '-');
  const parts = {
    time: timeFits ? valueCode(wanted.time) : undefined,
    goal: conditionOf(subjects, goalChoice),
    barrier: conditionOf(subjects, barrierChoice),
  };
  const { time = '', goal = subjects[0], barrier = subjects[0] } = parts;
  const line = form.needs.every((part) => parts[part]) && composed(form, { reward, clock, time, goal, barrier });
  const asked = line && params.questions.split('\n').includes(line);

  const goalMenus = <ConditionMenus label="States" subjects={subjects} choice={goalChoice} onChange={setGoal} />;
  return (
    <div className="buttons chain-ask">
      <Menu
        label="What to ask"
        value={reward}
        choices={[
          ['', 'Probability of'],
          ['time', system.discrete ? 'Mean steps' : 'Mean time'],
          ...rewards.map((name) => [name, `Mean of “${name}”`] as const),
        ]}
        onChange={(choice) => setWanted({ ...wanted, reward: choice })}
      />
      {reward === '' && goalMenus}
      <Menu
        label="When"
        value={formId}
        choices={Object.entries(forms).map(([id, { label }]) => [id, label.replace('time', clock)])}
        onChange={(choice) => setWanted({ ...wanted, form: choice })}
      />
      {reward !== '' && form.needs.includes('goal') && goalMenus}
      {form.needs.includes('barrier') && (
        <ConditionMenus label="Other states" subjects={subjects} choice={barrierChoice} onChange={setBarrier} />
      )}
      {form.needs.includes('time') && (
        <label className="field">
          t =
          <input
            type="text"
            aria-invalid={!timeFits}
            value={wanted.time}
            onChange={({ target }) => setWanted({ ...wanted, time: target.value })}
          />
        </label>
      )}
      <button type="button" disabled={!line || Boolean(asked)} onClick={() => line && onAsk(line)}>
        <Plus /> Ask
      </button>
      {!line && (
        <p className="fault">
          Type a {system.discrete ? 'whole ' : ''}number or a constant’s name in the marked field. A time is 0 or more.
        </p>
      )}
    </div>
  );
}
