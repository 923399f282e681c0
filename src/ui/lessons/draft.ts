import * as z from 'zod/mini';
import { endStep } from '#diagram-kit/editor/undo-steps';
import { type Lesson, readLesson } from '#lessons/lesson';
import { sameJson } from '#scenario/paths';
import { FORMAT_VERSION } from '#scenario/scenario';
import { quoted } from '#text/shorten';
import { announce } from '../state/notices';
import { onStored, readStoredJson, store } from '../state/storage';
import { createHistory } from '../undo/history';

// The open lesson has a key of its own, so that a keystroke rewrites no other.
const OPEN_KEY = 'lesson';
const OTHERS_KEY = 'other-lessons';

export const EMPTY_LESSON: Lesson = { version: FORMAT_VERSION, title: 'My lesson', steps: [] };

interface Drafts {
  lessons: Lesson[];
  /** The index of the lesson being edited. */
  open: number;
}

const othersSchema = z.object({ open: z.int().check(z.gte(0)), lessons: z.array(z.unknown()) });

function readOthers(json: unknown): Drafts {
  const { open, lessons } = othersSchema.parse(json);
  return { open: Math.min(open, lessons.length), lessons: lessons.map(readLesson) };
}

function storedDrafts(): Drafts {
  const { lessons = [], open = 0 } = readStoredJson(OTHERS_KEY, readOthers, 'Your other lessons') ?? {};
  const lesson = readStoredJson(OPEN_KEY, readLesson, 'Your lesson') ?? EMPTY_LESSON;
  return { lessons: lessons.toSpliced(open, 0, lesson), open };
}

/** The lessons that the user is building. They are kept in the browser between visits. */
export const useDrafts = createHistory(storedDrafts());

export function useDraft(): Lesson {
  return useDrafts(({ lessons, open }) => lessons[open]);
}

/** The other lessons as they were last saved. */
let savedOthers: Drafts | undefined;

export function saveDrafts(): void {
  const { lessons, open } = useDrafts.getState();
  const others = { open, lessons: lessons.toSpliced(open, 1) };
  const cure = 'Save it as a file or copy its link before you close this page.';
  // The lesson that was open must be safe among the others before another takes its key.
  if (!sameJson(others, savedOthers) && !store(OTHERS_KEY, JSON.stringify(others), 'Your lesson', cure)) return;
  savedOthers = others;
  store(OPEN_KEY, JSON.stringify(lessons[open]), 'Your lesson', cure);
}

function change(drafts: Partial<Drafts>): void {
  useDrafts.setState(drafts);
  saveDrafts();
}

export function editDraft(edit: Partial<Lesson>): void {
  const { lessons, open } = useDrafts.getState();
  change({ lessons: lessons.with(open, { ...lessons[open], ...edit }) });
}

export function openDraft(open: number): void {
  change({ open });
}

/** Opens a further lesson for editing. The others stay, except one that is still blank. */
export function addDraft(lesson: Lesson): void {
  endStep();
  const kept = useDrafts.getState().lessons.filter((other) => !sameJson(other, EMPTY_LESSON));
  change({ lessons: [...kept, lesson], open: kept.length });
  const others = kept.length > 0 ? ' Your other lessons are kept.' : '';
  announce({ topic: 'step', text: `You are now editing ${quoted(lesson.title)}.${others}` });
}

export function deleteDraft(): void {
  endStep();
  const { lessons, open } = useDrafts.getState();
  change({ lessons: lessons.length > 1 ? lessons.toSpliced(open, 1) : [EMPTY_LESSON], open: Math.max(open - 1, 0) });
  announce({ topic: 'step', text: `${quoted(lessons[open].title)} is deleted. Undo brings it back.` });
}

// A change made in another tab is an undo step of its own.
for (const key of [OPEN_KEY, OTHERS_KEY]) {
  onStored(key, () => {
    endStep();
    savedOthers = undefined;
    useDrafts.setState(storedDrafts());
    endStep();
  });
}
