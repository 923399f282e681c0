import type { Params } from '#framework';
import type { QueueParams } from '../parameters';
import { hasAbandonment, hasBalking, hasSpeeds, hasWaiting, kendallName, queueOf } from '../queue';

function lines(...parts: (string | false)[]): string {
  return parts.filter((part) => part !== false).join('\n');
}

/** A table by the number present, from n = `first`. It is a sum, since the language limits how deep choices nest. */
function tableFormula(name: string, table: number[], first: number): string {
  const rows = table.map((value, i) => `(n${i < table.length - 1 ? '=' : '>='}${first + i} ? ${value} : 0)`);
  return `formula ${name} =\n  ${rows.join(' +\n  ')};`;
}

/** The parameters of `markov-chain` for this queue. The source names only what the queue has. */
export function queueRules(params: QueueParams): Params {
  const queue = queueOf(params);
  const { lambda, mu, c, K, N, Y, theta, joining, speeds } = queue;
  const [fewServers, blocks, fewSources] = [c < Infinity, K < N + Y, N < Infinity];
  const [waits, balks, speedVaries] = [hasWaiting(queue), hasBalking(queue), hasSpeeds(queue)];
  const abandons = hasAbandonment(queue) || (theta > 0 && params.initial > c);
  const machines = Y > 0 ? 'N+Y' : 'N';
  const top = blocks && fewSources ? `min(K, ${machines})` : blocks ? 'K' : fewSources && machines;
  const admits = top ? `n<${top}` : 'true';
  const source = lines(
    `// ${kendallName(params)}: n customers are present.`,
    'ctmc',
    '',
    `const double lambda = ${lambda}; // ${fewSources ? 'rate of each idle source' : 'arrival rate'}`,
    `const double mu = ${mu}; // service rate`,
    abandons && `const double theta = ${theta}; // abandonment rate`,
    fewServers && `const int c = ${c}; // servers`,
    blocks && `const int K = ${K}; // capacity`,
    fewSources && `const int N = ${N}; // sources`,
    Y > 0 && `const int Y = ${Y}; // spares`,
    '',
    `formula arrivals = ${fewSources ? `${Y > 0 ? 'min(N, N+Y-n)' : '(N-n)'} * lambda` : 'lambda'};`,
    `formula busy = ${fewServers ? 'min(n, c)' : 'n'};`,
    balks && tableFormula('joining', joining, 0),
    speedVaries && tableFormula('speed', speeds, 1),
    '',
    'module queue',
    `  n : ${top ? `[0..${top}]` : 'int'} init ${params.initial};`,
    '',
    `  [arrive] ${admits} -> arrivals${balks ? ' * joining' : ''} : (n'=n+1);`,
    `  [serve] n>0 -> busy * mu${speedVaries ? ' * speed' : ''} : (n'=n-1);`,
    abandons && "  [abandon] n>c -> (n-c) * theta : (n'=n-1);",
    'endmodule',
    '',
    'label "empty" = n=0;',
    'rewards "jobs" true : n; endrewards',
    waits && 'rewards "waiting" true : n-busy; endrewards',
    '// A reward of 1 for each admitted arrival gives the rate of admissions.',
    'rewards "admitted" [arrive] true : 1; endrewards',
    blocks && 'rewards "blocked" n=K : arrivals; endrewards',
    balks && `rewards "balked" ${admits} : arrivals * (1-joining); endrewards`,
    (blocks || balks) && 'rewards "offered" true : arrivals; endrewards',
    '',
  );
  const ratio = (over: string, under: string): string => `R{"${over}"}=? [ S ] / R{"${under}"}=? [ S ]`;
  const questions = lines(
    `"Mean time in system": ${ratio('jobs', 'admitted')}`,
    waits && `"Mean time in queue": ${ratio('waiting', 'admitted')}`,
    blocks && `"Blocking probability": ${ratio('blocked', 'offered')}`,
    balks && `"Probability of balking": ${ratio('balked', 'offered')}`,
  );
  return { chain: { kind: 'rules', source }, constants: {}, questions };
}
