import type { ReactElement } from 'react';
import './fig1.css';

const COUPLINGS = ['Tight', 'Loose'] as const;

/** For each distance: where four processors stand in a 140 × 60 box, and the uses under each coupling. */
const DISTANCES = [
  {
    name: 'Close',
    nodes: ['55,15', '85,15', '85,45', '55,45'],
    uses: {
      Tight: ['Parallel processing', 'Backplane buses, high-speed LANs'],
      Loose: ['Distributed processing', 'LANs, metropolitan networks'],
    },
  },
  {
    name: 'Far',
    nodes: ['10,16', '112,8', '130,46', '32,52'],
    uses: { Tight: null, Loose: ['Distributed access', 'Wide-area networks'] },
  },
];

/** Tight coupling joins every pair with a heavy line, and loose coupling only a few with a dotted one. */
function Sketch({ nodes, tight }: { nodes: string[]; tight: boolean }): ReactElement {
  const [a, b, c, d] = nodes;
  return (
    <svg viewBox="0 0 140 60" aria-hidden="true">
      <path
        className={tight ? 'tight' : 'loose'}
        d={tight ? `M${a} ${b} ${c} ${d} ${a} ${c}M${b} ${d}` : `M${d} ${a} ${b} ${c}`}
      />
      {nodes.map((node) => (
        <rect key={node} transform={`translate(${node})`} x={-6} y={-6} width={12} height={12} rx={3} />
      ))}
    </svg>
  );
}

export default function Fig1(): ReactElement {
  return (
    <table className="quadrants">
      <thead>
        <tr>
          <td />
          {COUPLINGS.map((coupling) => (
            <th key={coupling} scope="col">
              {coupling} coupling
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {DISTANCES.map(({ name, nodes, uses }) => (
          <tr key={name}>
            <th scope="row">
              <span>{name}</span>
            </th>
            {COUPLINGS.map((coupling) => {
              const [processing, communications] = uses[coupling] ?? ['Very few uses', 'All of them very hard'];
              return (
                <td key={coupling} className={uses[coupling] ? undefined : 'hard'}>
                  <Sketch nodes={nodes} tight={coupling === 'Tight'} />
                  <strong>{processing}</strong>
                  <p>{communications}</p>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
