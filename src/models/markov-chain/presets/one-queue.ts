// Single queues, each changed from M/M/1 in one way.

export const BREAKDOWNS = `// The server fails, busy or not. Jobs wait for the repair.
ctmc

const double lambda = 0.6; // arrival rate [0.05..1.2]
const double mu = 1;       // service rate
const double alpha = 0.05; // failure rate
const double beta = 0.25;  // repair rate

module queue
  n : int init 0; // jobs in the system, with no upper bound
  up : bool init true;

  [arrive] true     -> lambda : (n'=n+1);
  [serve]  n>0 & up -> mu     : (n'=n-1);
  [fail]   up       -> alpha  : (up'=false);
  [repair] !up      -> beta   : (up'=true);
endmodule

label "down" = !up;
rewards "jobs" true : n; endrewards
`;

export const BATCHES = `// Jobs arrive b at a time, and are served one by one.
ctmc

const double lambda = 0.2; // batch arrival rate [0.02..0.4]
const int b = 3;           // batch size
const double mu = 1;       // service rate

module queue
  n : int init 0;

  [arrive] true -> lambda : (n'=n+b);
  [serve]  n>0  -> mu     : (n'=n-1);
endmodule

label "idle" = n=0;
rewards "jobs" true : n; endrewards
`;

export const RETRIALS = `// A caller who finds the line busy tries again later.
ctmc

const double lambda = 0.6; // arrival rate [0.05..0.95]
const double mu = 1;       // service rate
const double theta = 0.5;  // retrial rate per caller

module line
  n : int init 0; // callers in orbit, who will try again
  busy : bool init false;

  [call]  !busy       -> lambda  : (busy'=true);
  [call]  busy        -> lambda  : (n'=n+1);
  [retry] !busy & n>0 -> n*theta : (n'=n-1) & (busy'=true);
  [end]   busy        -> mu      : (busy'=false);
endmodule

label "engaged" = busy;
rewards "retrying" true : n; endrewards
`;

export const UNEQUAL_SERVERS = `// Two servers share a queue. A job takes server 1 if it is free.
ctmc

const double lambda = 1; // arrival rate [0.05..2.4]
const double mu1 = 1.5;  // rate of server 1
const double mu2 = 0.5;  // rate of server 2

module queue
  q : int init 0; // jobs waiting
  a : [0..1];     // jobs at server 1
  b : [0..1];     // jobs at server 2

  [arrive] a=0       -> lambda : (a'=1);
  [arrive] a=1 & b=0 -> lambda : (b'=1);
  [arrive] a=1 & b=1 -> lambda : (q'=q+1);
  [serve1] a=1 & q>0 -> mu1    : (q'=q-1);
  [serve1] a=1 & q=0 -> mu1    : (a'=0);
  [serve2] b=1 & q>0 -> mu2    : (q'=q-1);
  [serve2] b=1 & q=0 -> mu2    : (b'=0);
endmodule

label "both_busy" = a=1 & b=1;
rewards "jobs" true : q+a+b; endrewards
`;

export const BALKING = `// A customer who finds n present joins with probability 1/(n+1).
ctmc

const double lambda = 2; // arrival rate
const double mu = 1;     // service rate

module queue
  n : int init 0;

  [join]  true -> lambda/(n+1) : (n'=n+1);
  [serve] n>0  -> mu           : (n'=n-1);
endmodule

label "idle" = n=0;
rewards "customers" true : n; endrewards
rewards "throughput" [serve] true : 1; endrewards
`;
