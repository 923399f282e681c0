import type { ReactElement } from 'react';
import { ACCOUNT, ADDITIONS, itemsOf } from '#papers/contents';
import { titleOf } from '#papers/scenarios';
import { Prose } from '../text/Prose';
import { PlaceLink, place } from './PlaceLink';
import { usePaper } from './store';

export function Additions(): ReactElement {
  return (
    <section data-stop {...place(ADDITIONS.id)}>
      <h2>{ADDITIONS.title}</h2>
      <ul className="cards">
        {usePaper().paper.additions.map(({ title, text, link }) => (
          <li key={title} className="card">
            <h3>
              <a href={link}>{title}</a>
            </h3>
            <p>
              <Prose text={text} />
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

/** Accounts for each numbered item of the paper: where it is shown, or why it is not. */
export function Account(): ReactElement {
  const open = usePaper();
  const { paper } = open;
  const shown = itemsOf(paper).flatMap(({ label, anchor, block, section }) => {
    if (!label) return [];
    return { label, what: titleOf(open, block), where: <PlaceLink to={anchor}>{section.title}</PlaceLink> };
  });
  const leftOut = paper.leftOut.map(({ label, why }) => ({ label, what: why, where: <em>Left out</em> }));
  return (
    <section data-stop {...place(ACCOUNT.id)}>
      <h2>{ACCOUNT.title}</h2>
      <table className="account">
        <thead>
          <tr>
            <th scope="col">In the paper</th>
            <th scope="col">What it is</th>
            <th scope="col">Shown under</th>
          </tr>
        </thead>
        <tbody>
          {[...shown, ...leftOut]
            .toSorted((a, b) => byNumber(a.label, b.label))
            .map(({ label, what, where }) => (
              <tr key={label}>
                <th scope="row">{label}</th>
                <td>
                  <Prose text={what} />
                </td>
                <td>{where}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </section>
  );
}
