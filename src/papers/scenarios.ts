import type { Model, ModelText } from '#framework';
import { requireModel } from '#scenario/answer';
import { PAPER_WORKING } from '#scenario/draw';
import { openScenario, type Scenario } from '#scenario/scenario';
import { exampleOf, itemsOf } from './contents';
import { openingOf } from './opening';
import type { Block, ErratumBlock, Paper } from './paper';
import type { PaperCard } from './registry';

type Correction = ModelText['corrections'][number];

/** An example or a figure of a paper's page, as the page opens it. */
export interface Opening {
  model: Model;
  scenario: Scenario;
}

export interface LoadedPaper {
  card: PaperCard;
  paper: Paper;
  models: Model[];
  /** By a figure's id, or by `exampleKey`. */
  openings: Record<string, Opening>;
}

export function exampleKey(example: string): string {
  return `example-${example}`;
}

/** What an item of the page shows, in a few words with TeX between dollar signs. */
export function titleOf(loaded: LoadedPaper, block: Exclude<Block, string>): string {
  if ('figure' in block) return loaded.openings[block.figure].model.figures[block.figure].title;
  if ('erratum' in block) return correctionOf(loaded, block).title;
  return 'name' in block ? block.name : block.caption.split(/(?<!Fig|Eq)\.(?: |$)/)[0];
}

export function correctionOf({ models }: LoadedPaper, { erratum }: ErratumBlock): Correction {
  return models.flatMap(({ text }) => text.corrections).find(({ id }) => id === erratum) as Correction;
}

export async function loadPaper(card: PaperCard): Promise<LoadedPaper> {
  const [{ paper }, models] = await Promise.all([card.load(), Promise.all(card.models.map(requireModel))]);
  const modelNamed = (id: string): Model => models[card.models.indexOf(id)];
  const openings: LoadedPaper['openings'] = {};
  for (const [id, example] of Object.entries(paper.examples)) {
    const model = modelNamed(example.model);
    const { scenario } = openScenario(model, { params: openingOf(model, example) });
    openings[exampleKey(id)] = { model, scenario: { ...scenario, figure: PAPER_WORKING, options: {} } };
  }
  for (const { block, section } of itemsOf(paper)) {
    if (!('figure' in block)) continue;
    const model = modelNamed(block.model ?? paper.examples[exampleOf(paper, section)].model);
    openings[block.figure] = { model, scenario: openScenario(model, { figure: block.figure }).scenario };
  }
  return { card, paper, models, openings };
}
