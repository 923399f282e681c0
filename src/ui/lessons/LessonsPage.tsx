import type { ReactElement } from 'react';
import { builtInLessons } from '../../lessons/built-in';
import { lessonLink } from '../../lessons/lesson';
import { useTitle } from '../state/route';
import { replaceDraft } from './draft';
import { LessonBuilder } from './LessonBuilder';
import './lessons.css';

export default function LessonsPage(): ReactElement {
  useTitle('Lessons');
  return (
    <div className="page lessons">
      <h1>Lessons</h1>
      <p className="lede">
        A lesson is a few scenarios in order, each with a note. Some ask you to predict before they show.
      </p>
      <ul className="cards">
        {Object.entries(builtInLessons).map(([id, lesson]) => (
          <li key={id} className="card">
            <h2>
              <a href={lessonLink(id)}>{lesson.title}</a>
            </h2>
            <ol>
              {lesson.steps.map(({ title }) => (
                <li key={title}>{title}</li>
              ))}
            </ol>
            <button
              type="button"
              className="link"
              aria-label={`Edit a copy of ${lesson.title}`}
              onClick={() => replaceDraft(lesson)}
            >
              Edit a copy
            </button>
          </li>
        ))}
      </ul>
      <LessonBuilder />
    </div>
  );
}
