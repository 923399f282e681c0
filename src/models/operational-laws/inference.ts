import { brief, type Problem } from '#framework';
import { calc, named, type Term } from '#framework/working';
import { recentResults } from '#math/memo';
import { listed } from '#text/with-commas';
import { type Form, formsOf } from './laws';
import { givenValue, type LawsParams, ofSystem, stationName, type Variable, variablesOf } from './parameters';

/** Measurements are rounded, so two ways to one quantity may differ by this fraction. */
const AGREEMENT = 0.01;
const ROUNDING = 1e-12;

export interface Fact {
  variable: Variable;
  value: number;
  /** The givens that it rests on. */
  givens: Variable[];
  /** Missing for a given. */
  derivation?: { law: string; term: Term };
}

export interface Inference {
  /** By path: the givens, and then what follows, in the order in which it was found. */
  facts: Map<string, Fact>;
  /** The first contradiction, marked at each given that has a part in it. */
  problems: Problem[];
}

/** What a form gives, once all that it needs is known. */
function applied({ law, target, from, formula, subtracts }: Form, facts: Inference['facts']): Fact | undefined {
  if (!from.every(({ path }) => facts.has(path))) return undefined;
  const known = from.map(({ path }) => facts.get(path) as Fact);
  const terms = known.map(({ variable, value }) => named(variable.symbol, value));
  const exact = formula(...terms);
  const whole = subtracts?.(...terms).value ?? 0;
  const overdrawn = exact.value < 0 && exact.value >= -AGREEMENT * whole;
  const term = overdrawn ? calc`max(${exact}, 0)` : exact;
  const givens = [...new Set(known.flatMap((fact) => fact.givens))];
  // 0/0 says nothing.
  return Number.isNaN(term.value)
    ? undefined
    : { variable: target, value: term.value, givens, derivation: { law, term } };
}

function impossibility({ variable: { id, positive }, value }: Fact): string | undefined {
  if (!Number.isFinite(value)) return 'infinite';
  if (value < 0 || (value === 0 && positive))
    return `${brief(value)}, but it must be ${positive ? 'above' : 'at least'} 0`;
  return id === 'utilization' && value > 1 + ROUNDING ? `${brief(value, 6)}, but it cannot be above 1` : undefined;
}

function nameOf(params: LawsParams, { label, k }: Variable): string {
  return `the ${label.toLowerCase()}${k === undefined ? '' : ` of ${stationName(params, k)}`}`;
}

function contradiction(clause: string, givens: Variable[]): Problem[] {
  const message = `${clause[0].toUpperCase()}${clause.slice(1)} Correct one of these measurements, or leave it blank.`;
  return [...new Set(givens)].map(({ path }) => ({ path, message }));
}

/** The simplest disagreement between a fact and another way to it. */
function disagreement(params: LawsParams, forms: Form[], facts: Inference['facts']): Problem[] {
  const pairs = forms.flatMap((form) => {
    // A small difference has the error of the large measurements behind it, so only sums and products are compared.
    if (form.subtracts) return [];
    const [held, other] = [facts.get(form.target.path), applied(form, facts)];
    if (!held || !other || !Number.isFinite(other.value)) return [];
    const allowed = (AGREEMENT + ROUNDING) * Math.max(held.value, other.value);
    const independent = !other.givens.some((given) => held.givens.includes(given));
    const rank = 100 * Number(!independent) + 10 * held.givens.length + other.givens.length;
    return Math.abs(held.value - other.value) > allowed ? [{ held, other, rank }] : [];
  });
  const [first] = pairs.sort((a, b) => a.rank - b.rank);
  if (!first) return [];
  const { held, other } = first;
  const names = ({ givens }: Fact): string => listed(givens.map((given) => nameOf(params, given)));
  const subject = nameOf(params, held.variable);
  const claim = `${held.derivation ? `from ${names(held)}, ` : ''}${subject} is ${brief(held.value)}`;
  const message = `${claim}, but from ${names(other)} it is ${brief(other.value)}. They differ by more than 1%.`;
  return contradiction(message, [...held.givens, ...other.givens]);
}

/** Each user has at most one job in the system, whatever the think time. */
function excessJobs(facts: Inference['facts']): Problem[] {
  const [jobs, users] = (['jobs', 'users'] as const).map((id) => facts.get(ofSystem(id).path));
  if (!jobs || !users || jobs.value <= (1 + AGREEMENT) * users.value) return [];
  const message = `there would be ${brief(jobs.value)} jobs in system, but only ${brief(users.value)} users to send them.`;
  return contradiction(message, [...jobs.givens, ...users.givens]);
}

function infer(params: LawsParams): Inference {
  const facts: Inference['facts'] = new Map();
  for (const variable of variablesOf(params)) {
    const value = givenValue(params, variable);
    if (value !== undefined) facts.set(variable.path, { variable, value, givens: [variable] });
  }
  const forms = formsOf(params);
  let impossible: Problem[] = [];
  for (let found = true; found; ) {
    found = false;
    for (const form of forms) {
      const fact = facts.has(form.target.path) ? undefined : applied(form, facts);
      if (!fact) continue;
      const fault = impossibility(fact);
      if (fault && impossible.length === 0) {
        const names = listed(fact.givens.map((given) => nameOf(params, given)));
        impossible = contradiction(`from ${names}, ${nameOf(params, fact.variable)} would be ${fault}.`, fact.givens);
      }
      if (fault) continue;
      facts.set(
        form.target.path,
        fact.variable.id === 'utilization' ? { ...fact, value: Math.min(fact.value, 1) } : fact,
      );
      found = true;
    }
  }
  const problems = [disagreement(params, forms, facts), impossible, excessJobs(facts)].find(({ length }) => length > 0);
  return { facts, problems: problems ?? [] };
}

const recent = recentResults<Inference>(4);

/** Applies the laws until nothing more follows. */
export function inferenceOf(params: LawsParams): Inference {
  return recent(JSON.stringify(params), () => infer(params));
}

export function knownValue(params: LawsParams, { path }: Variable): number | null {
  return inferenceOf(params).facts.get(path)?.value ?? null;
}

/** A sentence on what the givens leave open. */
export function undetermined(params: LawsParams): string {
  const { facts } = inferenceOf(params);
  if (facts.size === 0) return 'Nothing is given yet. Type what was measured, and leave the rest blank.';
  const open = variablesOf(params).filter(({ path }) => !facts.has(path));
  if (open.length === 0) return 'The givens determine every quantity.';
  // Stations that lack the same quantities share a clause.
  const clauses = new Map<string, string[]>();
  const labelsAt = (k?: number): string =>
    listed(open.filter((each) => each.k === k).map(({ label }) => label.toLowerCase()));
  for (const k of params.stations.keys())
    if (labelsAt(k)) clauses.set(labelsAt(k), [...(clauses.get(labelsAt(k)) ?? []), stationName(params, k)]);
  const atStations = [...clauses].map(([labels, names]) => `at ${listed(names)}, the ${labels}`);
  return `Still undetermined: ${[...(labelsAt() ? [`the ${labelsAt()}`] : []), ...atStations].join('; ')}.`;
}
