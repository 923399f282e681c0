import type { Model } from '#framework';
import { EXPLORE, tabsOf } from '#scenario/scenario';

/** The figures in the paper's menu; our other figures; and the tabs that every model has. */
export function tabGroups(model: Model): Record<'paper' | 'ours' | 'common', string[]> {
  const { figures, paperFigures = [], beyondPaper = [], underExplore } = model.card;
  // Ours come first, since they keep the user's values and the paper's figures replace them.
  const paper = [...beyondPaper, ...paperFigures];
  return {
    paper,
    ours: Object.keys(figures).filter((id) => !paper.includes(id) && id !== underExplore),
    common: Object.keys(tabsOf(model)).filter((id) => !(id in figures)),
  };
}

/** The tab that is selected while a figure is open. */
export function tabFor({ card }: Model, figure: string): string {
  return figure === card.underExplore ? EXPLORE : figure;
}

/** The order in which the presenter shows them. The default figure's group is first. */
export function tabOrder(model: Model): string[] {
  const { paper, ours, common } = tabGroups(model);
  const [opening] = Object.keys(model.card.figures);
  return paper.includes(opening) ? [...paper, ...ours, ...common] : [...ours, ...paper, ...common];
}
