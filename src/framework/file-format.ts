import type { Params } from './parameter';

export interface TextFile {
  name: string;
  text: string;
}

export interface Imported {
  /** As a scenario file holds it: `model`, `params`, and perhaps `figure` and `sweep`. */
  scenario: { model: string } & Params;
  /** What the files hold that was not used, in sentences. */
  unused: string[];
}

/** Another program's files. */
export interface FileFormat<P = Params> {
  /** The files were opened together. `present` is the open scenario's parameters, if of this model. May throw a Refusal. */
  read(files: TextFile[], present?: P): Imported;
  /** What a scenario can be saved as. `extension` has its dot, and `write` throws a Refusal that names what the format cannot hold. */
  saves(params: P): { label: string; extension: string; write(): string }[];
}
