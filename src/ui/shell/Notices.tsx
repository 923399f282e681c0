import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { dismiss, useNotices } from '../state/notices';

const MAX_DETAILS = 6;

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ topic, text, details = [], warning, action }) => (
        <div key={topic} className={warning ? 'notice warning' : 'notice'} role={warning ? 'alert' : undefined}>
          <div>
            <p>
              {text}{' '}
              {action && (
                <button type="button" className="link" onClick={action.run}>
                  {action.label}
                </button>
              )}
            </p>
            {details.length > 0 && (
              <ul>
                {[...new Set(details)].slice(0, MAX_DETAILS).map((detail) => (
                  <li key={detail}>{detail}</li>
                ))}
                {details.length > MAX_DETAILS && <li>And {details.length - MAX_DETAILS} more.</li>}
              </ul>
            )}
          </div>
          <button type="button" className="quiet icon" aria-label="Dismiss" onClick={() => dismiss(topic)}>
            <X />
          </button>
        </div>
      ))}
    </div>
  );
}
