import { readChain, solveChain } from '#chains';
import { unlessRefused, type Work, type WorkingStep } from '#framework';
import { Sheet } from '#framework/working';
import { cutNote, stateName } from '../figures/naming';
import type { ChainParams } from '../parameters';
import { instability } from '../validation';
import { writeBalance } from './balance';
import type { Context } from './context';
import { writeBlocks, writeRateMatrix } from './levels';
import { listingOf } from './listing';
import { writeMeans } from './means';
import { writeQuestion } from './questions';
import { writeClasses, writeMatrix } from './structure';

const MAX_QUESTIONS_WORKED = 12;

export function working(params: ChainParams, work: Work): WorkingStep[] {
  const { system, questions } = readChain(params);
  const solved = solveChain(params, work);
  const sheet = new Sheet();
  const ofMatrix = params.chain.kind !== 'rules';
  const context: Context = { sheet, system, solved, ofMatrix, nameOf: (state) => stateName(params, system, state) };

  sheet.step('The states');
  sheet.plain(`The chain starts at ${context.nameOf(system.start)}.`);
  const finite = solved.space();
  const qbd = finite ? null : solved.qbd();
  const longRun = qbd && !qbd.stable ? null : unlessRefused(() => solved.longRun());
  const space = finite ?? (longRun?.kind === 'truncated' ? longRun.space : null);
  const listing = space ? listingOf(space, ofMatrix) : undefined;
  if (finite) {
    sheet.say('From there it can reach $N$ states.');
    sheet.given('N', finite.size, { measure: 'states' });
  } else {
    sheet.plain(`From there it can reach states without end. ${cutNote(longRun?.cutAt) ?? ''}`.trim());
  }
  const unstable = !qbd && instability(params);
  if (unstable) sheet.plain(unstable);
  if (listing) writeMatrix(context, listing);

  if (qbd && !listing) writeBlocks(context, qbd);
  if (qbd && longRun?.R) writeRateMatrix(context, qbd, longRun, longRun.R);
  if (longRun && listing) {
    if (finite) writeClasses(context, longRun);
    writeBalance(context, listing, longRun);
  }
  if (longRun) writeMeans(context, longRun, listing);

  // With no long run and no answers either, the solver's refusal says why.
  const answers = longRun || qbd || unstable ? unlessRefused(() => solved.answers()) : solved.answers();
  for (const [index, answer] of (answers ?? []).slice(0, MAX_QUESTIONS_WORKED).entries()) {
    const question = questions[index];
    const basis = question.query && solved.bases()[question.reads[0]];
    writeQuestion(context, { question, index, answer, basis }, longRun, listing);
  }
  return sheet.steps;
}
