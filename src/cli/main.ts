#!/usr/bin/env node
import { createInterface } from 'node:readline';
import { solveScenario } from '../scenario/answer';

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await solveScenario(JSON.parse(line))));
}
