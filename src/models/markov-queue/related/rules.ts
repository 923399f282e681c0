import type { Params } from '#framework';
import { hasAbandonment, hasBlocking, hasWaiting, kendallName, type QueueParams, queueOf } from '../parameters';

function lines(...parts: (string | false)[]): string {
  return parts.filter((part) => part !== false).join('\n');
}

/** The parameters of `markov-chain` for this queue. The source names only what the queue has. */
export function queueRules(params: QueueParams): Params {
  const queue = queueOf(params);
  const { lambda, mu, c, K, N, theta } = queue;
  const [fewServers, blocks, fewSources] = [c < Infinity, hasBlocking(queue), N < Infinity];
  const [waits, abandons] = [hasWaiting(queue), hasAbandonment(queue)];
  const top = blocks && fewSources ? 'min(K, N)' : blocks ? 'K' : fewSources && 'N';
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
    '',
    `formula arrivals = ${fewSources ? '(N-n) * lambda' : 'lambda'};`,
    `formula busy = ${fewServers ? 'min(n, c)' : 'n'};`,
    '',
    'module queue',
    `  n : ${top ? `[0..${top}]` : 'int'} init ${params.initial};`,
    '',
    `  [arrive] ${admits} -> arrivals : (n'=n+1);`,
    "  [serve] n>0 -> busy * mu : (n'=n-1);",
    abandons && "  [abandon] n>c -> (n-c) * theta : (n'=n-1);",
    'endmodule',
    '',
    'label "empty" = n=0;',
    'rewards "jobs" true : n; endrewards',
    waits && 'rewards "waiting" true : n-busy; endrewards',
    '// A reward of 1 for each admitted arrival gives the rate of admissions.',
    'rewards "admitted" [arrive] true : 1; endrewards',
    blocks && 'rewards "blocked" n=K : arrivals; endrewards',
    blocks && 'rewards "offered" true : arrivals; endrewards',
    '',
  );
  const ratio = (over: string, under: string): string => `R{"${over}"}=? [ S ] / R{"${under}"}=? [ S ]`;
  const questions = lines(
    `"Mean time in system": ${ratio('jobs', 'admitted')}`,
    waits && `"Mean time in queue": ${ratio('waiting', 'admitted')}`,
    blocks && `"Blocking probability": ${ratio('blocked', 'offered')}`,
  );
  return { chain: { kind: 'rules', source }, constants: {}, questions };
}
