export * from './gather';
export * from './geometric';
export * from './matrix';
export * from './products';
export * from './sparse';
