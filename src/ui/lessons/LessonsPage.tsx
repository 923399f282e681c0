import { type ReactElement, useRef } from 'react';
import { builtInLessons } from '#lessons/built-in';
import { hasExercises, lessonLink, sheetLink } from '#lessons/lesson';
import { unfilled } from '#lessons/note';
import { useTitle } from '../state/route';
import { addDraft } from './draft';
import { LessonBuilder } from './LessonBuilder';
import './builder.css';

export default function LessonsPage(): ReactElement {
  useTitle('Lessons');
  const builder = useRef<HTMLElement>(null);
  return (
    <div className="page lessons">
      <h1>Lessons</h1>
      <p className="lede">
        A lesson is a few scenarios in order, each with a note. Some steps ask you to predict, and exercises ask for a
        number. They are practice and no exam, as your own browser computes the answers.
      </p>
      <ul className="cards">
        {Object.entries(builtInLessons).map(([id, lesson]) => (
          <li key={id} className="card">
            <h2>
              <a href={lessonLink(id)}>{lesson.title}</a>
            </h2>
            <ol>
              {lesson.steps.map(({ title }, i) => (
                <li key={title}>
                  <a href={lessonLink(id, i + 1)}>{unfilled(title)}</a>
                </li>
              ))}
            </ol>
            <div className="buttons">
              {hasExercises(lesson) && (
                <a href={sheetLink(id, 'problems')} aria-label={`Problem sheet of ${lesson.title}`}>
                  Problem sheet
                </a>
              )}
              <button
                type="button"
                className="link"
                aria-label={`Edit a copy of ${lesson.title}`}
                onClick={() => {
                  addDraft(lesson);
                  builder.current?.scrollIntoView();
                }}
              >
                Edit a copy
              </button>
            </div>
          </li>
        ))}
      </ul>
      <LessonBuilder ref={builder} />
    </div>
  );
}
