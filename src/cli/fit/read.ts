import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { openTable } from '#fitting/reading/formats/index';
import { checkSize } from '#fitting/reading/limits';
import { type Reading, readSample } from '#fitting/reading/read-sample';
import { Ambiguity, type Answers, type Question, type Role } from '#fitting/reading/types';
import { Refusal } from '#framework';
import type { Reply } from '../command';

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') checkSize((await stat(path)).size);
    const chunks: Buffer[] = [];
    let size = 0;
    // The size of a pipe is not known in advance, so it is checked while reading.
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal('invalid', `Cannot read ${path}. Give a file of measurements, or - for standard input.`);
  }
}

/** Thrown when a file is ambiguous. Its message names the flag that settles the question. */
export class Asked extends Error {
  readonly reply: Reply;

  constructor(question: Question, flag: string = question.about) {
    const quoted = (value: string): string => (/^[\w.=-]+$/.test(value) ? value : JSON.stringify(value));
    const cures = question.choices.map(({ value, label }) => `--${flag} ${quoted(value)} for ${label}`);
    super(`${question.text} Add ${cures.join('; or ')}.`);
    const json = { status: 'invalid', message: this.message, question };
    this.reply = { json };
  }
}

/** Reads the service or the arrival times. `flags` maps an answer to its flag, where their names differ. */
export async function readSide(
  bytes: Uint8Array,
  role: Role,
  answers: Answers,
  flags: Partial<Record<keyof Answers, string>> = {},
): Promise<Reading> {
  try {
    return readSample(await openTable(bytes, role, answers), role, answers);
  } catch (error) {
    throw error instanceof Ambiguity ? new Asked(error.question, flags[error.question.about]) : error;
  }
}
