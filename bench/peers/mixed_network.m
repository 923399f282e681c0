% Times qnmix. The arguments are each class's arrival rate and population, and the service times by class and station, as JSON.
% Prints the seconds taken and the mean jobs by class and station, as JSON.
pkg load queueing
lambda = jsondecode(argv(){1})';
N = jsondecode(argv(){2})';
S = jsondecode(argv(){3});
V = ones(size(S));
% Octave reads a function's file at its first call, which must not be timed.
qnmix(lambda, min(N, 1), S, V);
tic;
[~, ~, Q] = qnmix(lambda, N, S, V);
disp(jsonencode(struct('seconds', toc, 'meanJobs', Q)));
