import type { Model } from '#framework';
import { tabsOf } from '#scenario/scenario';

interface TabGroup {
  kind: 'paper' | 'ours' | 'common';
  ids: string[];
}

/** Groups the tabs into the paper's figures, our figures and the common tabs. The default figure's group is first. */
export function tabGroups(model: Model): TabGroup[] {
  const { figures, paperFigures = [] } = model.card;
  const paper: TabGroup = { kind: 'paper', ids: paperFigures };
  const ours: TabGroup = { kind: 'ours', ids: Object.keys(figures).filter((id) => !paperFigures.includes(id)) };
  const common: TabGroup = { kind: 'common', ids: Object.keys(tabsOf(model)).filter((id) => !(id in figures)) };
  const groups = paperFigures.includes(Object.keys(figures)[0]) ? [paper, ours, common] : [ours, paper, common];
  return groups.filter(({ ids }) => ids.length > 0);
}

export function tabOrder(model: Model): string[] {
  return tabGroups(model).flatMap(({ ids }) => ids);
}
