import { autocompletion, type Completion } from '@codemirror/autocomplete';
import { defaultKeymap } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Annotation, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, placeholder, tooltips } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { type ReactElement, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import type { Problem } from '#framework';
import { clamp } from '#math/grid';
import { beforeStepEnds } from '../editor/undo-steps';
import './code.css';
import { completion, languageWith } from './language';

/** Changes are sent after this pause, so that a half-typed word is neither marked as an error nor solved. */
const PAUSE_MS = 250;
/** Marks a change that came from the scenario, and need not go back to it. */
const fromOutside = Annotation.define<boolean>();

type Fault = Pick<Problem, 'message' | 'at'>;

interface Props {
  label: string;
  value: string;
  hint: string;
  /** The errors in `value`. */
  faults: Fault[];
  keywords: string[];
  /** What autocompletion offers beside the keywords. */
  names(): Completion[];
  /** Long lines wrap, as a narrow field needs. */
  wraps?: boolean;
  /** Asked once, when the field appears. */
  takeFocus?(): boolean;
  onChange(text: string): void;
}

function rangeOf(text: Text, at: NonNullable<Fault['at']>): { from: number; to: number } {
  const line = text.line(clamp(at.line, 1, text.lines));
  if (at.from === undefined) return { from: line.from, to: line.to };
  return { from: Math.min(at.from, text.length), to: Math.min(at.to ?? at.from, text.length) };
}

/** CodeMirror counts every line end as one character, even \r\n. */
const plainLines = (text: string): string => text.replace(/\r\n?/g, '\n');

/** The smallest replacement that turns one text into the other, so that an undo can put the caret there. */
function changeBetween(before: string, after: string): { from: number; to: number; insert: string } {
  const shorter = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (from + tail < shorter && before[from] === after[from]) from++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

function faultsIn(text: Text, value: string, faults: Fault[]): Diagnostic[] {
  const offset = (at?: number): number | undefined => at && plainLines(value.slice(0, at)).length;
  return faults.flatMap(({ message, at }): Diagnostic[] => {
    if (!at) return [];
    const range = rangeOf(text, { line: at.line, from: offset(at.from), to: offset(at.to) });
    return [{ ...range, message, severity: 'error' }];
  });
}

/** A chain's rules or questions, or a scenario's formulas, with its faults underlined and listed. */
export function CodeField(props: Props): ReactElement {
  const { label, value, hint, faults } = props;
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const latest = useRef(props);
  latest.current = props;
  const sent = useRef(value);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function send(): void {
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      sent.current = editor.state.doc.toString();
      latest.current.onChange(sent.current);
    }
    const { keywords, wraps, takeFocus } = latest.current;
    const words = (): Completion[] => [...latest.current.names(), ...keywords.map((word) => ({ label: word }))];
    const editor = new EditorView({
      parent: box.current ?? undefined,
      doc: latest.current.value,
      extensions: [
        lineNumbers(),
        languageWith(keywords),
        wraps ? EditorView.lineWrapping : [],
        // A list of completions must not be clipped by a field of a few lines.
        tooltips({ parent: box.current ?? undefined }),
        syntaxHighlighting(classHighlighter),
        bracketMatching(),
        autocompletion({ icons: false, override: [(context) => completion(context, words)] }),
        placeholder(hint),
        keymap.of(defaultKeymap),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.domEventHandlers({ blur: send }),
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (!docChanged || transactions.some((change) => change.annotation(fromOutside))) return;
          clearTimeout(timer);
          timer = setTimeout(send, PAUSE_MS);
        }),
      ],
    });
    view.current = editor;
    if (takeFocus?.()) {
      editor.dispatch({ selection: { anchor: editor.state.doc.length } });
      editor.focus();
      box.current?.scrollIntoView({ block: 'nearest' });
    }
    // The history records a change when it is rendered, which must happen before the step ends.
    const unsubscribe = beforeStepEnds(() => timer !== undefined && flushSync(send));
    return () => {
      unsubscribe();
      clearTimeout(timer);
      editor.destroy();
    };
  }, [label, hint]);

  useEffect(() => {
    const editor = view.current;
    if (!editor) return;
    if (value !== sent.current) {
      sent.current = value;
      const changes = changeBetween(editor.state.doc.toString(), plainLines(value));
      const selection = { anchor: changes.from + changes.insert.length };
      editor.dispatch({ changes, selection, scrollIntoView: editor.hasFocus, annotations: fromOutside.of(true) });
    }
    const { state } = editor;
    if (state.doc.toString() !== plainLines(value)) return;
    editor.dispatch(setDiagnostics(state, faultsIn(state.doc, value, faults)));
  }, [value, faults]);

  function goTo(fault: Fault): void {
    if (!view.current) return;
    const [{ from, to }] = faultsIn(view.current.state.doc, value, [fault]);
    view.current.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view.current.focus();
  }

  return (
    <div className="code-field">
      <div ref={box} />
      <div role="status">
        {faults.map((fault) => (
          <p key={fault.message} className="fault">
            {fault.message}{' '}
            {fault.at && (
              <button type="button" className="link" onClick={() => goTo(fault)}>
                Go there
              </button>
            )}
          </p>
        ))}
      </div>
    </div>
  );
}
