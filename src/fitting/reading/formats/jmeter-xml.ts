import { refuse } from '#framework';
import { plainRow, type Table } from '../table/table';
import { cleaned } from '../values/cells';
import { jmeterField } from './jmeter-csv';
import { type Handlers, walkXml } from './xml';

/** Each XML attribute, with its name in JMeter's CSV. The user may give either name. */
const ATTRIBUTES = Object.entries({
  ts: 'timeStamp',
  t: 'elapsed',
  lb: 'label',
  rc: 'responseCode',
  rm: 'responseMessage',
  tn: 'threadName',
  s: 'success',
  by: 'bytes',
  lt: 'Latency',
  it: 'IdleTime',
  ct: 'Connect',
  hn: 'Hostname',
});

/** Reads JMeter's XML results. XML errors are tolerated, because an interrupted run leaves the file unclosed. */
export function jmeterXmlTable(text: string): Table {
  const samples: { line: number; cells: string[] }[] = [];
  let [depth, nested, faults] = [0, 0, 0];
  const isSample = (name: string): boolean => name === 'httpSample' || name === 'sample';
  const handlers: Handlers = {
    open(name, attributes, line) {
      if (!isSample(name)) return;
      if (depth++ > 0) nested++;
      else samples.push({ line, cells: ATTRIBUTES.map(([key]) => cleaned(attributes[key] ?? '')) });
    },
    close: (name) => isSample(name) && depth--,
  };
  walkXml(text, handlers, () => faults++);
  if (samples.length === 0) {
    refuse("This XML holds none of JMeter's samples. Give CSV, JSON or a log, with one row for each request.");
  }
  const sharesLines = samples.some(({ line }, index) => line === samples[index - 1]?.line);
  return {
    format: "JMeter's XML",
    fields: ATTRIBUTES.map(([key, name]) => ({ ...jmeterField(name), aliases: [key] })),
    notes: [
      nested > 0 && `Samples within other samples were left out, as their time is counted there: ${nested}.`,
      faults > 0 && 'The XML is damaged or cut short, so samples may be missing.',
      sharesLines && 'The line numbers shown count samples, not lines.',
    ].filter((note) => note !== false),
    scan(visit) {
      samples.some(
        ({ line, cells }, at) =>
          visit(plainRow(sharesLines ? at + 1 : line, cells.join(' '), (index) => cells[index])) === true,
      );
    },
  };
}
