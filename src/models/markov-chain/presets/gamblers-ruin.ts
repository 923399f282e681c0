export const GAMBLERS_RUIN = `// A gambler bets 1 a round, until ruined or at the goal.
dtmc

const double p = 0.45; // probability of a win
const int stake = 3;   // money at the start
const int goal = 7;    // money at which to stop

module gambler
  x : [0..max(goal,stake)] init stake;

  [bet] x>0 & x<goal -> p : (x'=x+1) + 1-p : (x'=x-1);
endmodule

label "ruined" = x=0;
label "rich" = x>=goal;
rewards "money" true : x; endrewards
`;
