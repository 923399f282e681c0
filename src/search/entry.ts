/** The kinds of result, as they are labelled. Among equally good matches, an earlier kind comes first. */
export const KINDS = [
  'Queue',
  'Live',
  'Paper',
  'Model',
  'Tool',
  'Example',
  'Glossary',
  'Measure',
  'Equation',
  'Figure',
  'Table',
  'Option',
  'Parameter',
  'Erratum',
  'Result',
  'Section',
  'Lesson',
] as const;

/** What the search shows. */
export interface Found {
  kind: (typeof KINDS)[number];
  name: string;
  /** A few words on where it is. */
  hint: string;
  link: string;
  /** A selector for the measure or control to bring into view on that page. */
  spot?: string;
}

/** Something that a student may look for. */
export interface Entry extends Found {
  /** Other names for it. */
  also?: string[];
  /** The names of the model or paper that it is part of. */
  within?: string;
  /** The words of its description. */
  text?: string;
  /** Of a part of a model: the model's id, the tab that shows it, and the parameters without which it is not shown. */
  part?: { model: string; figure?: string; needs?: string[] };
  /** Of a glossary term: where to see it, and whether that is offered before the definition. */
  live?: Found & { first?: boolean };
}
