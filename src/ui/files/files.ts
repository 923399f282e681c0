import { type Lesson, lessonLink, packLesson, readLesson } from '../../lessons/lesson';
import { openAny } from '../../scenario/answer';
import { parseJson, requireFileSize } from '../../scenario/json-text';
import { writeLink } from '../../scenario/link/link';
import { isRecord } from '../../scenario/paths';
import { decodeText } from '../../text/decode';
import { announce, dismiss, messageOf } from '../state/notices';
import { navigate } from '../state/route';

export function download(name: string, content: BlobPart, type: string): void {
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

export function downloadJson(name: string, value: unknown): void {
  download(`${name}.json`, `${JSON.stringify(value, null, 2)}\n`, 'application/json');
}

export function playLesson(lesson: Lesson): void {
  navigate(lessonLink(packLesson(lesson)));
}

/** Opens a saved scenario or lesson, whichever the file is. */
export async function openFile(file: File, onLesson: (lesson: Lesson) => void = playLesson): Promise<void> {
  dismiss('file');
  try {
    requireFileSize(file.size);
    const json = parseJson(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (isRecord(json) && 'steps' in json) return onLesson(readLesson(json));
    const { model, scenario, unused } = await openAny(json);
    navigate(writeLink(model, scenario));
    if (unused.length > 0) {
      announce({
        topic: 'file',
        warning: true,
        text: `Part of ${file.name} could not be used. The rest is loaded.`,
        details: unused,
      });
    }
  } catch (error) {
    announce({ topic: 'file', warning: true, text: `${file.name} could not be opened. ${messageOf(error)}` });
  }
}
