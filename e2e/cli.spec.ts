import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';

const CLI = resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.queuescope);
const HALF_LOAD = { model: 'markov-queue', params: { lambda: 0.5 }, measures: ['meanJobs'] };
const ONE_JOB = { status: 'ok', measures: { meanJobs: expect.closeTo(1, 12) } };

function run(args, input) {
  const { stdout, status } = spawnSync(process.execPath, [CLI, ...args], { input, encoding: 'utf8' });
  return {
    stdout,
    status,
    answers: () =>
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}

async function serving(cli, use) {
  const server = spawn(process.execPath, [cli, '--port', '0']);
  try {
    const [printed] = await once(server.stdout, 'data');
    await use(/http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0]);
  } finally {
    server.kill();
  }
}

test('each line of input gets one answer, whatever the lines before it', () => {
  const lines = [
    '{broken',
    JSON.stringify({ model: 'markov-queue', params: { lambda: 2 } }),
    JSON.stringify({ ...HALF_LOAD, name: 'x' }),
  ];
  const { answers, status } = run(['solve', '-'], lines.join('\r\n'));
  expect(answers()).toEqual([
    { status: 'invalid', message: expect.any(String) },
    { status: 'unstable', message: expect.any(String) },
    ONE_JOB,
  ]);
  expect(status).toBe(1);
});

test('a file, its link and UTF-16 input give the same answer', () => {
  const file = test.info().outputPath('scenario.json');
  writeFileSync(file, Buffer.from(`\ufeff${JSON.stringify(HALF_LOAD, null, 2)}`, 'utf16le'));
  expect(run(['solve', file])).toMatchObject({ status: 0 });
  expect(run(['solve', file]).answers()).toEqual([ONE_JOB]);
  expect(run(['solve', '-'], Buffer.from(`\ufeff${JSON.stringify(HALF_LOAD)}\r\n`, 'utf16le')).answers()).toEqual([
    ONE_JOB,
  ]);
  const [{ link }] = run(['link', file]).answers();
  expect(run(['solve', `http://localhost/${link}`]).answers()).toMatchObject([ONE_JOB]);
});

test('simulate is seeded, and runs until the main measure is within 1%', () => {
  const simulate = (...flags) => run(['simulate', '#/markov-queue?lambda=0.5', ...flags]).answers()[0];
  const { estimate, halfWidth } = simulate('--seed', '3').measures.meanResponseTime;
  expect(halfWidth / estimate).toBeLessThan(0.01);
  expect(Math.abs(estimate - 2)).toBeLessThan(2 * halfWidth);
  expect(simulate('--seed', '3').measures.meanResponseTime.estimate).toBe(estimate);
  expect(simulate('--seed', '4').measures.meanResponseTime.estimate).not.toBe(estimate);
  expect(simulate('--events', '5000').warnings.join()).toMatch(/budget/);
  expect(simulate('--seed', 'x').status).toBe('invalid');
});

test('help is there, and a mistake names its cure', () => {
  for (const command of ['solve', 'simulate', 'link', 'fit']) {
    expect(run(['--help']).stdout).toContain(`queuescope ${command}`);
    expect(run([command, '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--json') });
  }
  for (const args of [['solv'], ['solve'], ['solve', '--fast', '-'], ['solve', 'missing.json'], ['--port', 'x']]) {
    expect(run(args, '')).toMatchObject({ status: 1, stdout: expect.stringContaining('"invalid"') });
  }
});

test('the server gives the built files and nothing else', () =>
  serving(CLI, async (address) => {
    const statusOf = async (path) => (await once(get(address, { path }), 'response'))[0].resume().statusCode;
    expect(await statusOf('/')).toBe(200);
    for (const path of [
      '/../node/cli.js',
      '/%2e%2e/%2e%2e/package.json',
      '/..\\..\\package.json',
      '/assets/',
      '/%',
      '//',
    ]) {
      expect(await statusOf(path), path).toBe(404);
    }
    expect((await fetch(address, { method: 'POST' })).status).toBe(405);
  }));

test('the tarball installs in an empty folder, and serves, solves and types a script', async () => {
  const folder = test.info().outputPath('user');
  mkdirSync(folder, { recursive: true });
  const inFolder = (program, ...args) =>
    execFileSync(program, args, { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32' });
  // npm 10 runs `prepare` even with --ignore-scripts, and would rebuild dist under the other tests. So a copy is packed.
  const copy = test.info().outputPath('package');
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of manifest.files) cpSync(path, `${copy}/${path}`, { recursive: true });
  writeFileSync(`${copy}/package.json`, JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse(inFolder('npm', 'pack', copy, '--json'));
  writeFileSync(`${folder}/package.json`, '{"type": "module"}');
  inFolder('npm', 'install', '--offline', '--no-audit', filename);

  const script = `import { solve } from 'queuescope';
    const answer = await solve(${JSON.stringify(HALF_LOAD)});
    if (answer.status === 'ok') console.log(JSON.stringify(answer));`;
  for (const name of ['script.js', 'script.ts']) writeFileSync(`${folder}/${name}`, script);
  expect(JSON.parse(inFolder(process.execPath, 'script.js'))).toEqual(ONE_JOB);
  const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, types: [] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['script.ts'] }));
  inFolder(resolve('node_modules/.bin/tsc'));
  expect(JSON.parse(inFolder('npx', '--no', 'queuescope', 'solve', '#/markov-queue?lambda=0.5'))).toMatchObject(
    ONE_JOB,
  );
  await serving(`${folder}/node_modules/queuescope/dist/node/cli.js`, async (address) => {
    expect(await (await fetch(address)).text()).toContain('<title>Queuescope</title>');
  });
});
