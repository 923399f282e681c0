import { type Card, type FileFormat, type Imported, type Params, Refusal, type TextFile } from '#framework';
import { cards } from '#models/registry';
import { quoted } from '#text/shorten';
import { requireModel } from './answer';

// Other programs' files. A model's card says which it opens, and its `fileFormat` reads them.

function readerOf(name: string): Card | undefined {
  return cards.find((card) => card.opens?.some((ending) => name.toLowerCase().endsWith(ending)));
}

export function isForeign(name: string): boolean {
  return readerOf(name) !== undefined;
}

/**
 * Reads one scenario from files that belong together. A file with only questions is applied to the `present` scenario.
 */
export async function readForeign(files: TextFile[], present?: { model: string; params: Params }): Promise<Imported> {
  const card = readerOf(files[0].name);
  const stranger = files.find(({ name }) => readerOf(name) !== card);
  if (!card || stranger) {
    throw new Refusal(
      'invalid',
      `${quoted(files[0].name)} and ${quoted((stranger ?? files[1]).name)} do not belong together. Open one at a time.`,
    );
  }
  const format = (await (await requireModel(card.id)).fileFormat?.()) as FileFormat;
  return format.read(files, present?.model === card.id ? present.params : undefined);
}
