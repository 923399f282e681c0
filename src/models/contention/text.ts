import type { ModelText } from '#framework';

const tex = String.raw;

export const text: ModelText = {
  explanation: [
    'Kleinrock’s “On Distributed Systems Performance” names four ways to settle a conflict over one resource: queueing, splitting, blocking and smashing. It gives no formulas for them, so the models here are our choice.',
    tex`Requests come in a Poisson stream of rate $\lambda$, and each needs the resource for the constant time $h$, so the offered load is $G = \lambda h$. Queueing is M/D/1. Splitting is processor sharing. Blocking turns away whoever finds the resource busy. Under smashing all that overlap fail, as in pure ALOHA. Nobody who fails tries again. Below, $P$ is the chance of success, and $T$ the mean response time of those who succeed.`,
  ],
  formulas: [
    { label: 'Queueing', tex: tex`P = 1, \qquad T = h\left(1 + \frac{G}{2(1-G)}\right)` },
    { label: 'Splitting', tex: tex`P = 1, \qquad T = \frac{h}{1-G}` },
    { label: 'Blocking', tex: tex`P = \frac{1}{1+G}, \qquad T = h` },
    { label: 'Smashing', tex: tex`P = e^{-2G}, \qquad T = h` },
  ],
  corrections: [],
};
