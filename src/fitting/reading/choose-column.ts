import { Refusal } from '../../framework';
import { cleaned } from './cells';
import { epochUnit } from './counted-times';
import type { ColumnInfo } from './layout';
import { plainNumeral } from './numerals';
import { Ambiguity, type Choice, type Role } from './types';
import { excerpt } from './unusable';

const HOLDS: Record<Role, string> = {
  service: 'service times',
  interarrival: 'times between arrivals',
  timestamps: 'arrival times',
};

/** Each column that holds numbers or dates. A name that is missing or repeated gives way to the column's number. */
export function columnChoices(columns: ColumnInfo[]): (Choice & { index: number })[] {
  return columns.flatMap(({ name, kind, example }, index) => {
    const isUnique = name !== '' && columns.filter((column) => column.name === name).length === 1;
    const label = `${excerpt(name) || `column ${index + 1}`} (${example})`;
    return kind ? [{ index, value: isUnique ? name : String(index + 1), label }] : [];
  });
}

function namedColumn(columns: ColumnInfo[], wanted: string): number {
  const folded = (name: string): string => cleaned(name).normalize().toLowerCase();
  const indices = [...columns.keys()];
  const exact = indices.filter((index) => columns[index].name === wanted);
  const matches = exact.length > 0 ? exact : indices.filter((index) => folded(columns[index].name) === folded(wanted));
  if (matches.length === 1) return matches[0];
  if (/^\d+$/.test(wanted) && columns[Number(wanted) - 1]) return Number(wanted) - 1;
  const known = columns.map(({ name }, index) => (name ? `${index + 1} “${excerpt(name)}”` : index + 1)).join(', ');
  const hint = columns.some(({ name }) => name)
    ? ''
    : ' No header has as many cells as the rows. Decimal commas between commas need quotes.';
  const fault = matches.length > 1 ? 'More than one column is named' : 'There is no column';
  throw new Refusal('invalid', `${fault} “${excerpt(wanted)}”. Give a name or a number from: ${known}.${hint}`);
}

/** The column that was asked for, or else the only one that can play the role. */
export function chooseColumn(columns: ColumnInfo[], role: Role, wanted: string | undefined): number {
  if (wanted !== undefined) {
    const index = namedColumn(columns, wanted);
    const completed = columns.findIndex(({ partner }) => partner === index);
    return completed >= 0 ? completed : index;
  }
  const choices = columnChoices(columns);
  const isMoment = ({ kind, example }: ColumnInfo): boolean =>
    kind === 'date' || epochUnit(Number(plainNumeral(example, 'point'))) !== undefined;
  const suited = choices.filter(({ index }) =>
    role === 'timestamps' ? isMoment(columns[index]) || columns[index].kind === 'clock' : !isMoment(columns[index]),
  );
  const candidates = suited.length > 0 ? suited : choices;
  if (candidates.length <= 1) return candidates[0]?.index ?? 0;
  throw new Ambiguity({
    about: 'column',
    text: `Which column holds the ${HOLDS[role]}?`,
    choices: choices.map(({ value, label }) => ({ value, label })),
  });
}
