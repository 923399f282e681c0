// The algebra of the QBD and GTH solvers. It is written by hand because the `dense` benchmark finds each routine 4 to 90
// times faster than ml-matrix's, and these routines take most of a solve's time. Code that builds on those solvers uses
// them too, so that its page need not load ml-matrix. For any other algebra, use ml-matrix.
export * from './gather';
export * from './geometric';
export * from './matrix';
export * from './operations';
export * from './sparse';
