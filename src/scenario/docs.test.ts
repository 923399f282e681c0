import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { UNWATCHED } from '#framework';
import { openAny, solveScenario } from './answer';
import { numericParameters } from './explore/quantities';
import { sliderRange } from './explore/range';
import { seekGoal } from './explore/seek';

const read = (file) => readFileSync(file, 'utf8');
const tutorial = read('docs/tutorial.md').replace(/\s+/g, ' ');
const measuresOf = async (link) => (await solveScenario(link)).measures;
const shown = (value) => value.toPrecision(4);
const DESK = '#/markov-queue?unit=min&lambda=24/h&mu=4min';

test("the tutorial's numbers are the solver's", async () => {
  const clocked = await measuresOf('#/clocked-transfer?fig=fig5');
  const { period } = (await openAny('#/clocked-transfer?fig=fig5')).scenario.params;
  const two = await measuresOf(`${DESK}&servers=2`);
  const three = await measuresOf(`${DESK}&servers=3`);
  const { model, scenario } = await openAny(`${DESK}&servers=3`);
  const vary = sliderRange(numericParameters(model, scenario.params).find(({ path }) => path === 'lambda'));
  const goal = { aim: 'most', vary, measure: 'meanWaitingTime', keep: 'under', bound: 2 };
  for (const claim of [
    `period of ${period}, the mean total delay is ${shown(clocked.meanTotalDelay)}`,
    `least at a period of ${shown(clocked.optimalPeriod)}`,
    `L | ${shown(two.meanJobs)}`,
    `Lq | ${shown(two.meanQueue)}`,
    `W | ${shown(two.meanResponseTime)} min`,
    `Wq | ${shown(two.meanWaitingTime)} min`,
    `P₀ | ${shown(two.stateProbabilities[0])}`,
    `in queue to ${shown(three.meanWaitingTime)} min`,
    `rate of about ${shown(seekGoal(model, scenario.params, goal, UNWATCHED).found.at)} a minute`,
  ]) {
    expect(tutorial).toContain(claim);
  }
});

test('so are those of the formulas’ page and of the operational laws’', async () => {
  const [page, laws] = ['formulas', 'models/operational-laws'].map((name) => read(`docs/${name}.md`));
  const { formulas, goal } = await solveScenario({
    model: 'markov-queue',
    params: { lambda: 12, mu: 5, servers: 3 },
    formulas: page.split('```')[1],
    goal: { aim: 'minimize', measure: 'formulas.cost', vary: { path: 'servers', from: 1, to: 20 } },
  });
  expect(page).toContain(`three crews cost ${shown(formulas.cost)} an hour`);
  expect(page).toContain(`${goal.at} are cheapest, at ${shown(goal.value)}`);
  const { responseTime, demand, maxThroughput } = await measuresOf(/solve '(.*)'/.exec(laws)[1]);
  expect(laws.replace(/\s+/g, ' ')).toContain(
    `is ${responseTime} s, the disk's demand is ${demand} s, and the throughput cannot pass ${maxThroughput.toFixed(3)} a`,
  );
});

function anchorsOf(file) {
  return [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test('every link between the manual’s pages leads somewhere', () => {
  const pages = readdirSync('docs', { recursive: true }).filter((name) => name.endsWith('.md'));
  const broken = ['README.md', ...pages.map((name) => join('docs', name))].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#\/)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
