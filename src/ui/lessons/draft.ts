import { endStep } from '#diagram-kit/editor/undo-steps';
import { type Lesson, readLesson } from '#lessons/lesson';
import { FORMAT_VERSION } from '#scenario/scenario';
import { announce } from '../state/notices';
import { onStored, readStored, store } from '../state/storage';
import { createHistory } from '../undo/history';

const KEY = 'lesson';

export const EMPTY_LESSON: Lesson = { version: FORMAT_VERSION, title: 'My lesson', steps: [] };

function storedDraft(): Lesson {
  const text = readStored(KEY);
  try {
    return text === null ? EMPTY_LESSON : readLesson(JSON.parse(text));
  } catch {
    announce({
      topic: KEY,
      warning: true,
      text: 'The lesson saved in this browser is damaged, and could not be opened.',
    });
    return EMPTY_LESSON;
  }
}

/** The lesson that the user is building. It is kept in the browser between visits. */
export const useDraft = createHistory(storedDraft());

export function saveDraft(): void {
  store(
    KEY,
    JSON.stringify(useDraft.getState()),
    'Your lesson',
    'Save it as a file or copy its link before you close this page.',
  );
}

export function editDraft(change: Partial<Lesson>): void {
  useDraft.setState(change);
  saveDraft();
}

export function replaceDraft(lesson: Lesson): void {
  endStep();
  editDraft(lesson);
  announce({ topic: 'step', text: `Your lesson is now “${lesson.title}”, with ${lesson.steps.length} steps.` });
}

// A change made in another tab is an undo step of its own.
onStored(KEY, () => {
  endStep();
  useDraft.setState(storedDraft());
  endStep();
});
