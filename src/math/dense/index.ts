export * from './gather';
export * from './geometric';
export * from './matrix';
export * from './operations';
export * from './sparse';
