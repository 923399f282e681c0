// The build puts this script into the page itself, so it runs before any other script has arrived, and even where
// modules cannot load.
import type { EarlyWorkers } from '#workers/early-workers';

export interface StartPlan {
  files: string[];
  solver: string;
  /** By the page that an address names: what it will load, as indices into `files`. */
  pages: Record<string, number[]>;
}

declare const START_PLAN: StartPlan;
const plan = START_PLAN;

const OBSTACLES = {
  file: 'Browsers do not let it compute when it is opened as a file. Copy its folder to a web space, or run “npm start” in the project (“npx queuescope” where it is installed) and open the address that this prints.',
  sandbox:
    'The page around it has put it in a sandbox, where it cannot compute. That page’s author can add allow-same-origin to the frame’s sandbox attribute.',
  old: 'This browser is too old. It needs Chrome or Edge 117, Firefox 121, Safari 16.4 (iOS 16.4), or a later version. Update this browser, or open the link in another.',
  missing: 'Its scripts did not arrive. The connection may have dropped, or a new release is being uploaded.',
};

function explain(obstacle: keyof typeof OBSTACLES): void {
  const show = (): void => {
    const box = document.createElement('p');
    box.setAttribute('role', 'alert');
    // The stylesheet may be missing for the same reason.
    box.style.cssText = 'max-width: 36em; margin: 3em auto; padding: 0 1em; font: 1.1rem/1.5 system-ui, sans-serif';
    box.append(`Queuescope cannot start. ${OBSTACLES[obstacle]} `);
    if (obstacle === 'sandbox') box.append(`Meanwhile, open this address in a tab of its own: ${location.href}`);
    if (obstacle === 'missing')
      box.append(
        Object.assign(document.createElement('button'), { textContent: 'Reload', onclick: () => location.reload() }),
      );
    box.style.overflowWrap = 'anywhere';
    // Without its root the app does not start, even if its script does arrive.
    document.getElementById('root')?.replaceWith(box);
  };
  if (document.readyState === 'loading') document.addEventListener('readystatechange', show, { once: true });
  else show();
}

/** Tries the newest features that the app needs: subgrid sets Chrome's oldest version, :has() Firefox's, and lookbehind Safari's. */
function isRecentBrowser(): boolean {
  try {
    // biome-ignore lint/complexity/useRegexLiterals: an old browser would reject the whole script for the literal
    const lookbehind = new RegExp('(?<=a)b').test('ab');
    const styles = ['grid-template-rows: subgrid', 'selector(:has(a))', 'color: color-mix(in srgb, red, red)'];
    return lookbehind && 'toSorted' in Array.prototype && styles.every((style) => CSS.supports(style));
  } catch {
    return false;
  }
}

const asked = new Set<number>();

/** Requests all files of the linked page at once, so that none waits for its importer. Returns the page's name. */
function preload(): string | undefined {
  const page = /^#\/?([\w-]*)/.exec(location.hash)?.[1] ?? '';
  if (!Object.hasOwn(plan.pages, page)) return undefined;
  for (const index of plan.pages[page].filter((file) => !asked.has(file))) {
    asked.add(index);
    const href = plan.files[index];
    const kind = href.endsWith('.css') ? { rel: 'preload', as: 'style' } : { rel: 'modulepreload' };
    document.head.append(Object.assign(document.createElement('link'), { ...kind, href, crossOrigin: '' }));
  }
  return page;
}

/** A worker loads the model that it is named after. One is for the numbers, and one for the figure. */
function startWorkers(name: string): void {
  const workers = new Set([0, 1].map(() => new Worker(plan.solver, { type: 'module', name })));
  for (const worker of workers) worker.addEventListener('error', () => workers.delete(worker));
  (globalThis as EarlyWorkers).earlyWorkers = workers;
}

if (!isRecentBrowser()) explain('old');
else if (location.protocol === 'file:') explain('file');
else if (origin === 'null') explain('sandbox');
else {
  addEventListener(
    'error',
    ({ target }) =>
      target instanceof HTMLScriptElement &&
      target.type === 'module' &&
      target.src.startsWith(origin) &&
      explain('missing'),
    true,
  );
  addEventListener('hashchange', preload);
  const page = preload();
  if (page) startWorkers(page);
}
