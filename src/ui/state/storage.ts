import { announce, dismiss } from './notices';

const PREFIX = 'queuescope.';

/** Returns null if the key is missing or storage is blocked. */
export function readStored(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** A stored value, checked by `read`. One that cannot be read is reported, and copied to where no save overwrites it. */
export function readStoredJson<T>(key: string, read: (json: unknown) => T, what: string): T | undefined {
  const text = readStored(key);
  try {
    return text === null ? undefined : read(JSON.parse(text));
  } catch {
    store(`${key}.damaged`, text ?? '', what, '');
    announce({ topic: key, warning: true, text: `${what} could not be opened. The copy in this browser is damaged.` });
  }
}

/** Saves a text, or says that `what` could not be saved and what to do instead. Returns whether it was saved. */
export function store(key: string, text: string, what: string, cure: string): boolean {
  try {
    localStorage.setItem(PREFIX + key, text);
    dismiss(key);
    return true;
  } catch {
    announce({
      topic: key,
      text: `${what} could not be saved, as this browser's storage is full or blocked. ${cure}`,
      warning: true,
    });
    return false;
  }
}

/** Calls the listener when another tab changes the key. */
export function onStored(key: string, listener: () => void): void {
  addEventListener('storage', (event) => event.key === PREFIX + key && listener());
}
