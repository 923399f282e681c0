import { type ReactElement, useRef } from 'react';
import { builtInLessons } from '#lessons/built-in';
import { hasExercises, lessonLink, sheetLink } from '#lessons/lesson';
import { unfilled } from '#lessons/note';
import { paperLink } from '#papers/contents';
import { papers } from '#papers/registry';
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
        A lesson is a sequence of scenarios, each with a note, a prediction or an exercise. Exercises are for practice,
        not for exams, because your own browser computes the answers.
      </p>
      <LessonBuilder ref={builder} />
      <section className="built-in">
        <h2>Built-in lessons</h2>
        <ul className="cards">
          {Object.entries(builtInLessons).map(([id, lesson]) => (
            <li key={id} className="card">
              <h3>
                <a href={lessonLink(id)}>{lesson.title}</a>
              </h3>
              <ol>
                {lesson.steps.map(({ title }, i) => (
                  <li key={title}>
                    <a href={lessonLink(id, i + 1)}>{unfilled(title)}</a>
                  </li>
                ))}
              </ol>
              <div className="buttons">
                {papers.some((paper) => paper.id === id) && <a href={paperLink(id)}>The paper’s page</a>}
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
      </section>
    </div>
  );
}
