import type { Model, Parameter, Params } from '#framework';
import { termOfLabel } from '#glossary/mentions';
import { terms } from '#glossary/terms';
import { paperOf } from '#papers/registry';
import { numericParameters, quantityAt, rowOf } from '#scenario/explore/quantities';
import { linkTo } from '#scenario/link/link';
import { sameJson, sameValues } from '#scenario/paths';
import { defaultParams, resolveParams } from '#scenario/resolve';
import { baseParams } from '#scenario/scenario';
import type { Entry } from '../entry';
import { textOf } from './text';

/** A symbol as it is typed, an id in words, and the glossary's other names for the label. */
function otherNames(id: string, { label, symbol }: { label: string; symbol?: string }): string[] {
  const term = terms.find(({ id }) => id === termOfLabel(label));
  const names = term && label.toLowerCase().endsWith(term.name.toLowerCase()) ? (term.also ?? []) : [];
  return [
    ...(symbol ? [symbol.replace(/[_{}]/g, '')] : []),
    id.replace(/Tail$/, 'Distribution').replace(/[A-Z]/g, ' $&'),
    ...names.flatMap((name) => (label.startsWith('Mean ') ? [name, `mean ${name}`] : name)),
  ];
}

function choicesOf(parameter: Parameter): [value: string, label: string][] {
  if (parameter.kind === 'choice') return Object.entries(parameter.choices);
  return parameter.kind === 'variant' ? Object.entries(parameter.variants).map(([id, { label }]) => [id, label]) : [];
}

/** A model, and its presets, figures, measures, parameters and their choices. `onPaperPage` are figures to leave out. */
export function modelEntries(model: Model, onPaperPage: string[]): Entry[] {
  const { id, title, question, figures } = model.card;
  const defaults = defaultParams(model);
  const presets = (model.presets ?? []).map(({ label, params, figure }) => ({
    label,
    figure,
    // A chain's rules open with a comment.
    text: textOf(JSON.stringify(params).match(/\/\/.*?(?=\\n)/)?.[0]),
    params: resolveParams(model, params).params,
  }));
  // An address that names only the model opens its start, which may differ from the defaults.
  const start = baseParams(model, undefined);
  const isBlank = numericParameters(model, defaults).length === 0;
  const scenarios = [isBlank ? start : defaults, ...presets.map(({ params }) => params)];
  const place = { hint: title, within: [title, id, paperOf(id)?.surnames].join(' ') };
  const linkAt = (params: Params, figure?: string): string =>
    sameValues(params, figure ? defaults : start)
      ? `#/${id}${figure ? `?fig=${figure}` : ''}`
      : linkTo(model, params, figure);

  const measures = Object.entries(model.measures).map(([key, measure]): Entry => {
    const isShown = (params: Params): boolean => measure.relevant?.(params) ?? true;
    const params = scenarios.find(isShown) ?? defaults;
    const figure = Object.keys(figures).find((figure) =>
      rowOf(model, params, figure).some((path) => quantityAt(path).measure === key),
    );
    const needs = Object.keys(defaults).filter(
      (other) => !sameJson(params[other], defaults[other]) && !isShown({ ...params, [other]: defaults[other] }),
    );
    return {
      ...place,
      kind: 'Measure',
      name: measure.label,
      also: otherNames(key, measure),
      text: textOf(measure.definition),
      link: linkAt(params, figure),
      spot: `[data-measure="${key}"], [data-measure^="${key}."]`,
      part: { model: id, figure, needs },
    };
  });

  const parameters = Object.entries(model.parameters).flatMap(([key, parameter]): Entry[] => {
    // A folded control is shown once it differs from its default.
    const isIdle = parameter.advanced || parameter.default === 'inf';
    const isInUse = (params: Params): boolean =>
      (parameter.when?.(params) ?? true) && !(isIdle && sameJson(params[key], defaults[key]));
    const own = (name: string, about: Parameter): Entry => ({
      ...place,
      kind: 'Parameter',
      name: about.label,
      also: otherNames(name, about),
      text: textOf(about.help, ...choicesOf(about).flat()),
      link: linkAt(scenarios.find(isInUse) ?? defaults),
      spot: `[data-param="${key}"]`,
    });
    const fields = parameter.kind === 'list' || parameter.kind === 'group' ? Object.entries(parameter.fields) : [];
    return [
      own(key, parameter),
      ...fields.filter(([name]) => name !== 'name').map(([name, field]) => own(name, field)),
      ...choicesOf(parameter).map(
        ([value, label]): Entry => ({
          ...place,
          kind: 'Option',
          name: `${parameter.label}: ${label}`,
          // A distribution's name alone, as "Erlang", is more likely to mean something else.
          also: parameter.kind === 'choice' ? label.split(': ') : [],
          link: `#/${id}?${key}=${value}`,
        }),
      ),
    ];
  });

  return [
    {
      kind: 'Model',
      name: title,
      hint: question,
      link: `#/${id}`,
      also: [id],
      within: paperOf(id)?.surnames,
      text: textOf(question, ...model.text.explanation, ...model.text.formulas.map(({ label }) => label)),
    },
    ...presets.map(
      ({ label, text, params, figure }): Entry => ({
        kind: 'Example',
        name: label,
        hint: title,
        within: `${title} ${id} example preset`,
        text,
        also: label.split(': ').slice(1),
        link: linkAt(params, figure),
      }),
    ),
    ...Object.entries(model.figures)
      .filter(([figure]) => !onPaperPage.includes(figure))
      .map(
        ([figure, { title, notice }]): Entry => ({
          ...place,
          kind: 'Figure',
          name: title,
          also: [...figures[figure].split(' · '), figure],
          text: textOf(notice),
          link: linkAt(scenarios[0], figure),
          part: { model: id, figure },
        }),
      ),
    ...measures,
    ...parameters,
  ];
}
