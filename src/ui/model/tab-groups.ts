import type { Model } from '#framework';
import { tabsOf } from '#scenario/scenario';

/** The paper's figures, which stand in a menu; our figures; and the tabs that every model has. */
export function tabGroups(model: Model): Record<'paper' | 'ours' | 'common', string[]> {
  const { figures, paperFigures: paper = [] } = model.card;
  return {
    paper,
    ours: Object.keys(figures).filter((id) => !paper.includes(id)),
    common: Object.keys(tabsOf(model)).filter((id) => !(id in figures)),
  };
}

/** The order in which the presenter shows them. The default figure's group is first. */
export function tabOrder(model: Model): string[] {
  const { paper, ours, common } = tabGroups(model);
  const [opening] = Object.keys(model.card.figures);
  return paper.includes(opening) ? [...paper, ...ours, ...common] : [...ours, ...paper, ...common];
}
