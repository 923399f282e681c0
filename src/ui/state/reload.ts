import { flush } from './history';
import { announce, NOT_LOADED } from './notices';

/** The address holds the scenario, once its latest change is written. */
export function reload(): void {
  flush();
  location.reload();
}

/** For a script that is missing, as the old ones are after a new release. Asking for it again would not help. */
export function offerReload(): void {
  announce({
    topic: 'missing-script',
    warning: true,
    text: `${NOT_LOADED} Reloading keeps your scenario.`,
    action: { label: 'Reload', run: reload },
  });
}
