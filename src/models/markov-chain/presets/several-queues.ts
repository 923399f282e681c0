export const POLLING = `// One server empties a queue, then switches to the other.
ctmc

const double lambda = 0.25; // arrival rate at each queue
const double mu = 1;        // service rate
const double gamma = 2;     // switchover rate
const int K = 5;            // capacity of each queue

formula here = at=1 ? n1 : n2;

module queue1
  n1 : [0..K];

  [arrive1] n1<K -> lambda : (n1'=n1+1);
  [serve1]  n1>0 -> mu     : (n1'=n1-1);
endmodule

module queue2 = queue1
  [n1=n2, arrive1=arrive2, serve1=serve2]
endmodule

module server
  at : [1..2]; // where it is, or is walking to
  walking : bool init true;

  [serve1] at=1 & !walking & n1>1 -> true;
  [serve1] at=1 & !walking & n1=1 -> (at'=2) & (walking'=true);
  [serve2] at=2 & !walking & n2>1 -> true;
  [serve2] at=2 & !walking & n2=1 -> (at'=1) & (walking'=true);
  [walk] walking & here>0 -> gamma : (walking'=false);
  [walk] walking & here=0 -> gamma : (at'=3-at);
endmodule

label "first_full" = n1=K;
rewards "jobs" true : n1+n2; endrewards
`;

export const TANDEM = `// A job that finds station 2 full stays on server 1, and blocks it.
ctmc

const double lambda = 0.5; // arrival rate [0.05..1]
const double mu1 = 1;      // rate of server 1
const double mu2 = 1;      // rate of server 2
const int K = 1;           // capacity of station 2

module line
  n : int init 0; // jobs that server 1 has yet to finish
  m : [0..K+1];   // jobs past it: K+1 means that one is blocked

  [arrive] true       -> lambda : (n'=n+1);
  [serve1] n>0 & m<=K -> mu1    : (n'=n-1) & (m'=m+1);
  [serve2] m>0        -> mu2    : (m'=m-1);
endmodule

label "blocked" = m=K+1;
rewards "jobs" true : n+m; endrewards
`;

export const FORK_JOIN = `// A job splits into two tasks, and is done when both are.
ctmc

const double lambda = 0.4; // arrival rate [0.05..0.8]
const double mu1 = 1;      // rate of server 1
const double mu2 = 1;      // rate of server 2

module first
  a : int init 0;

  [fork]   true -> lambda : (a'=a+1);
  [serve1] a>0  -> mu1    : (a'=a-1);
endmodule

module second
  b : int init 0;

  [fork]   true -> (b'=b+1); // together with the other fork
  [serve2] b>0  -> mu2 : (b'=b-1);
endmodule

label "idle" = a=0 & b=0;
rewards "jobs" true : max(a,b); endrewards
`;
