import { flush } from './history';
import { announce, NOT_LOADED } from './notices';

/** The address holds the scenario, once its latest change is written. */
export function reload(): void {
  flush();
  location.reload();
}

/** Offers a reload when a script fails to load. A new release removes the old scripts, so a retry would not help. */
export function offerReload(): void {
  announce({
    topic: 'missing-script',
    warning: true,
    text: `${NOT_LOADED} Reloading keeps your scenario.`,
    action: { label: 'Reload', run: reload },
  });
}
