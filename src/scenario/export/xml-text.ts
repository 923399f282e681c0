export { printable as fitForXml } from '#text/printable'; // TRANSITION
