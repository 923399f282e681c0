/** Characters of the rules, and of the questions. */
export const LONGEST_RULES = 100_000;
export const LONGEST_QUESTIONS = 20_000;
export const MOST_QUESTIONS = 100;
/** Brackets within brackets. */
export const DEEPEST_BRACKETS = 50;
/** Operations within operations, with formulas written out. */
export const DEEPEST_EXPRESSION = 200;
/** Numbers, names and operations, with formulas and renamed modules written out. */
export const MOST_TERMS = 200_000;
export const MOST_VARIABLES = 500;
export const MOST_CONSTANTS = 200;
export const LARGEST_MATRIX = 500;
/** A variable's values lie within ± this. */
export const LARGEST_VALUE = 1_000_000_000;

export const MOST_STATES = 2_000_000;
export const MOST_MOVES = 16_000_000;
/** Of an unbounded chain that is cut off. */
export const MOST_CUT_STATES = 1_200_000;
/** Of a level of a quasi-birth–death process. With more, the chain is cut off instead. */
export const MOST_PHASES = 800;

/** Probabilities may miss 1 by less than this, as in PRISM. They are then scaled to add up. */
export const SUM_TOLERANCE = 1e-5;
