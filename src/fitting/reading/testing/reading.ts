import { Refusal, type Work } from '#framework';
import { openTable } from '../formats';
import { tableOfText } from '../formats/text';
import { type Reading, readSample } from '../read-sample';
import { Ambiguity, type Answers, type Question, type Role } from '../types';

export function readText(text: string, role: Role, answers?: Answers, work?: Work): Reading {
  return readSample(tableOfText(text, role, answers), role, answers, work);
}

/** Rounded, to remove the error of a change of unit. */
export function rounded({ values }: Pick<Reading, 'values'>): number[] {
  return [...values].map((value) => Number(value.toPrecision(9)));
}

export function valuesOf(text: string, role: Role, answers?: Answers): number[] {
  return rounded(readText(text, role, answers));
}

export function questionOf(text: string, role: Role, answers?: Answers): Question {
  try {
    readText(text, role, answers);
  } catch (error) {
    if (error instanceof Ambiguity) return error.question;
    throw error;
  }
  throw new Error('The text was read without a question.');
}

export async function readFile(file: string | Uint8Array, role: Role, answers?: Answers): Promise<Reading> {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file;
  return readSample(await openTable(bytes, role, answers), role, answers);
}

/** Null for a question or a refusal. Any other error is rethrown. */
export function haltedToNull(error: unknown): null {
  if (error instanceof Refusal || error instanceof Ambiguity) return null;
  throw error;
}
