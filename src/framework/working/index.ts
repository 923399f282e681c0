// What a model writes its working with.
export * from './abridge';
export * from './calc';
export * from './sheet';
export { named, type Term, texNumber } from './term';
