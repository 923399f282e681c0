/** Two queues in a row, each with room for `room`. The first serves in one or two stages, and stops while the second is full. */
export function tandem(room: number): string {
  return `ctmc
const int room = ${room};
const double lambda = 0.95;
module first
  x : [0..room];
  again : bool;
  [] x<room -> lambda : (x'=x+1);
  [] x>0 & !again -> 0.4 : (again'=true);
  [pass] x>0 -> (again ? 0.5 : 1.4) : (x'=x-1) & (again'=false);
endmodule
module second
  y : [0..room];
  [pass] y<room -> (y'=y+1);
  [] y>0 -> 1 : (y'=y-1);
endmodule
rewards "jobs" true : x + y; endrewards`;
}

/** One server that walks round a ring of stations, each of which holds one job. */
export function polling(stations: number): string {
  const ring = Array.from({ length: stations }, (_, i) => i + 1);
  const visits = ring.map((i) => {
    const onward = `(at'=${(i % stations) + 1})`;
    return `  [skip${i}] at=${i} & !busy -> walk : ${onward};
  [stop${i}] at=${i} & !busy -> walk : (busy'=true);
  [serve${i}] at=${i} & busy -> 1 : ${onward} & (busy'=false);`;
  });
  const copies = ring
    .slice(1)
    .map(
      (i) =>
        `module station${i} = station1 [ full1=full${i}, skip1=skip${i}, stop1=stop${i}, serve1=serve${i} ] endmodule`,
    );
  return `ctmc
const double lambda = 0.9 / ${stations};
const double walk = 150;
module server
  at : [1..${stations}];
  busy : bool;
${visits.join('\n')}
endmodule
module station1
  full1 : bool;
  [] !full1 -> lambda : (full1'=true);
  [skip1] !full1 -> true;
  [stop1] full1 -> true;
  [serve1] full1 -> (full1'=false);
endmodule
${copies.join('\n')}
rewards "jobs" true : ${ring.map((i) => `(full${i} ? 1 : 0)`).join(' + ')}; endrewards`;
}
