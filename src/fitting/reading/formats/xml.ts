import { SaxesParser } from 'saxes';
import { checkNesting, checkWidth } from '../limits';

export type Attributes = Record<string, string>;

export interface Handlers {
  open?(tag: string, attributes: Attributes, line: number): void;
  /** `text` is the text since the last opening tag. */
  close?(tag: string, text: string): void;
}

/** Visits each element, named without its prefix. `onFault` is called wherever the XML is not well-formed. */
export function walkXml(xml: string, { open, close }: Handlers, onFault: () => void): void {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [text, depth, width] = ['', 0, 0];
  parser.on('error', onFault);
  parser.on('attribute', () => checkWidth(++width, 'attributes in one element'));
  parser.on('opentag', ({ name, attributes }) => {
    checkNesting(++depth);
    [text, width] = ['', 0];
    open?.(local(name), attributes, parser.line);
  });
  parser.on('text', (more) => {
    text += more;
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(local(name), text);
  });
  parser.write(xml).close();
}
