import { Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { toggleTheme, useTheme } from '../state/theme';

export function SiteHeader(): ReactElement {
  const dark = useTheme((state) => state.theme === 'dark');
  return (
    <header className="site-header">
      <a className="brand" href="#/">
        <svg viewBox="3 8 26 16" aria-hidden="true">
          <path d="M5.5 12v8M10 12v8" />
          <circle cx="20.5" cy="16" r="6" />
        </svg>
        Queuescope
      </a>
      <nav aria-label="Site">
        <a href="#/" className="wide-only">
          Papers
        </a>
        <a href="#/?at=course" className="wide-only">
          Course
        </a>
        <a href="#/lessons">Lessons</a>
        <a href="#/fit">
          Fit<span className="wide-only"> your</span> data
        </a>
        <a href="#/glossary">Glossary</a>
      </nav>
      <button
        type="button"
        className="quiet icon"
        aria-label={dark ? 'Light theme' : 'Dark theme'}
        onClick={toggleTheme}
      >
        {dark ? <Sun /> : <Moon />}
      </button>
    </header>
  );
}
