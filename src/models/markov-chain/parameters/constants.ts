import { type ChainParams, type DeclaredConstant, declaredIn } from '#chains';
import { LARGEST, type NumberParameter, type SliderRange } from '#framework';

const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho - sigma tau upsilon phi chi psi omega';
const GREEK = new Map(GREEK_NAMES.split(' ').map((name, i) => [name, String.fromCharCode(0x3b1 + i)]));

const NUMBER = String.raw`(-?\d+(?:\.\d+)?(?:e-?\d+)?)`;
const RANGE = new RegExp(String.raw`\[ ?${NUMBER} ?\.\. ?${NUMBER} ?\]$`);
const MAX_LABEL_LENGTH = 40;
const MAX_REMARK_LENGTH = 200;

/** "mu2" is μ with a subscript. Any other name stands for itself. */
function symbolOf(name: string): string {
  const [, stem, index] = /^([a-z]+)_?(\d*)$/.exec(name) ?? [];
  const letter = GREEK.get(stem);
  return letter ? letter + (index && `_{${index}}`) : name;
}

/** The least of 1, 2, 5, 10, 20, … that is not below the value. */
function roundEnd(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((round) => round >= value) ?? value;
}

function sliderAround({ type, written, isProbability }: DeclaredConstant): SliderRange {
  if (type === 'bool' || isProbability) return { min: 0, max: 1 };
  if (written === null) return type === 'int' ? { min: 1, max: 20 } : { min: 0.01, max: 100, log: true };
  const max = Math.min(roundEnd(Math.max(2 * Math.abs(written), type === 'int' ? 5 : Number(written === 0))), LARGEST);
  if (written <= 0) return { min: written < 0 ? -max : 0, max };
  return { min: type === 'int' ? 1 : Number((max / 100).toPrecision(1)), max };
}

/** The comment after a constant may give its slider a label and a range: // Arrival rate [0.1..2] */
function parameterOf(constant: DeclaredConstant): NumberParameter {
  const { name, type, value } = constant;
  const remark = constant.remark.length > MAX_REMARK_LENGTH ? '' : constant.remark;
  const [, low, high] = RANGE.exec(remark)?.map(Number) ?? [];
  const integer = type !== 'double';
  const usable =
    low < high &&
    Math.max(-low, high) <= LARGEST &&
    type !== 'bool' &&
    (!integer || [low, high].every(Number.isInteger));
  const slider = usable
    ? { min: low, max: high, ...(low > 0 && high >= 1000 * low && { log: true }) }
    : sliderAround(constant);
  const words = remark
    .replace(RANGE, '')
    .trim()
    .replace(/^./, (first) => first.toUpperCase());
  const labelled = words !== '' && words.length <= MAX_LABEL_LENGTH;
  const symbol = symbolOf(name);
  const largest = integer ? Number.MAX_SAFE_INTEGER : LARGEST;
  return {
    kind: 'number',
    label: labelled ? words : name,
    ...((labelled || symbol !== name) && { symbol }),
    ...(words !== '' && !labelled && { help: words }),
    min: type === 'bool' ? 0 : -largest,
    max: type === 'bool' ? 1 : largest,
    integer,
    default: value ?? slider.min,
    slider,
  };
}

/** Null while a text has a fault that hides a constant which is set. */
export function declaredConstants({
  chain,
  questions = '',
  constants,
}: Partial<ChainParams>): Record<string, NumberParameter> | null {
  const declared = chain ? declaredIn({ chain, questions, constants: constants ?? {} }) : null;
  return declared && Object.fromEntries(declared.map((constant) => [constant.name, parameterOf(constant)]));
}
