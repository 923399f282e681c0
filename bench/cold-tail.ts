// Solves one response-time quantile of the limited-sharing model, whose parameters are the argument as JSON.
// It prints the CPU time, the growth of the peak resident memory, and how often progress was reported.
import { solve } from '#models/limited-sharing/solver/index';

const [resident, start] = [process.memoryUsage.rss(), process.cpuUsage()];
let [peak, reports] = [resident, 0];
const progress = (): void => {
  reports++;
  if (reports % 16 === 1) peak = Math.max(peak, process.memoryUsage.rss());
};
solve(JSON.parse(process.argv[2]), { progress }).responseTimeQuantile();
const { user, system } = process.cpuUsage(start);
const megabytes = (Math.max(peak, process.memoryUsage.rss()) - resident) / 1e6;
console.log(JSON.stringify({ milliseconds: (user + system) / 1000, megabytes, reports }));
