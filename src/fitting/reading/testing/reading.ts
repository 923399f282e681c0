import { readSample } from '../read-sample';
import { Ambiguity, type Answers, type Question, type Role } from '../types';

/** The values read, less the rounding of a change of unit. */
export function valuesOf(text: string, role: Role, answers?: Answers): number[] {
  return [...readSample(text, role, answers).values].map((value) => Number(value.toPrecision(9)));
}

export function questionOf(text: string, role: Role, answers?: Answers): Question {
  try {
    readSample(text, role, answers);
  } catch (error) {
    if (error instanceof Ambiguity) return error.question;
    throw error;
  }
  throw new Error('The text was read without a question.');
}
