import type { Model } from '#framework';
import { COMPARE, EXPLORE, tabsOf } from '#scenario/scenario';

/** The figures in the paper's menu; our other figures; and the tabs that every model has, Compare if `comparing`. */
export function tabGroups(model: Model, comparing = true): Record<'paper' | 'ours' | 'common', string[]> {
  const { figures, paperFigures = [], beyondPaper = [], underExplore } = model.card;
  // Ours come first, since they keep the user's values and the paper's figures replace them.
  const paper = [...beyondPaper, ...paperFigures];
  return {
    paper,
    ours: Object.keys(figures).filter((id) => !paper.includes(id) && id !== underExplore),
    common: Object.keys(tabsOf(model)).filter((id) => !(id in figures) && (comparing || id !== COMPARE)),
  };
}

/** The tab that is selected while a figure is open. */
export function tabFor({ card }: Model, figure: string): string {
  return figure === card.underExplore ? EXPLORE : figure;
}

/** The order in which the presenter shows them. The default figure's group is first. */
export function tabOrder(model: Model, comparing = true): string[] {
  const { paper, ours, common } = tabGroups(model, comparing);
  const [opening] = Object.keys(model.card.figures);
  return paper.includes(opening) ? [...paper, ...ours, ...common] : [...ours, ...paper, ...common];
}
