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

/** Saves a text, or says that `what` could not be saved and what to do instead. */
export function store(key: string, text: string, what: string, cure: string): void {
  try {
    localStorage.setItem(PREFIX + key, text);
    dismiss(key);
  } catch {
    announce({
      topic: key,
      text: `${what} could not be saved, as this browser's storage is full or blocked. ${cure}`,
      warning: true,
    });
  }
}

/** Calls the listener when another tab changes the key. */
export function onStored(key: string, listener: () => void): void {
  addEventListener('storage', (event) => event.key === PREFIX + key && listener());
}
