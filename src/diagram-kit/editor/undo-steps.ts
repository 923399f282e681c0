// Decides where one undo step ends and the next begins. A drag, or a run of typing in one field, is one step.

let step = 0;
/** The text field or slider that has been edited in this step. */
let editedField: EventTarget | null = null;
const beforeEnd = new Set<() => void>();

export function currentStep(): number {
  return step;
}

/** The next change starts a new step. */
export function endStep(): void {
  for (const listener of beforeEnd) listener();
  step++;
  editedField = null;
}

/** Lets a field that delays its changes send them before their step ends. Returns the function that unsubscribes. */
export function beforeStepEnds(listener: () => void): () => void {
  beforeEnd.add(listener);
  return () => beforeEnd.delete(listener);
}

export function wasEditedInThisStep(field: EventTarget | null): boolean {
  return field === editedField;
}

const MULTILINE = 'textarea, [contenteditable=true]';
const CONTINUOUS = `input[type=text], input[type=range], ${MULTILINE}`;

const matches = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.matches(selector);

function onInput({ target }: Event): void {
  if (target === editedField) return;
  endStep();
  if (matches(target, CONTINUOUS)) editedField = target;
}

function onKey({ target, key }: KeyboardEvent): void {
  if (!matches(target, CONTINUOUS)) endStep();
  else if (matches(target, MULTILINE) && ['Enter', 'ArrowUp', 'ArrowDown'].includes(key)) {
    // Each line of a long text is a step. CodeMirror inserts a line break without an input event.
    endStep();
    if (!matches(target, 'textarea')) editedField = target;
  }
}

/** Ends steps at the user's gestures, until `signal` aborts. */
export function watchGestures(signal: AbortSignal): void {
  const options = { capture: true, signal };
  for (const type of ['pointerdown', 'click', 'paste', 'hashchange']) addEventListener(type, endStep, options);
  for (const type of ['beforeinput', 'input']) addEventListener(type, onInput, options);
  addEventListener('keydown', onKey, options);
  signal.addEventListener('abort', endStep);
}
