export * from './figure';
export * from './format';
export * from './measure';
export * from './model';
export * from './numbers';
export * from './panel';
export * from './parameter';
export * from './refusal';
