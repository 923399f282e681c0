import type { Lesson } from './lesson';

export const builtInLessons: Record<string, Lesson> = {};
