% Times qncmmva. The arguments are the populations, and the service times by class and station, as JSON.
% Prints the seconds taken and the mean jobs by class and station, as JSON.
pkg load queueing
N = jsondecode(argv(){1})';
S = jsondecode(argv(){2});
V = ones(size(S));
% Octave reads a function's file at its first call, which must not be timed.
qncmmva(ones(size(N)), S, V);
tic;
[~, ~, Q] = qncmmva(N, S, V);
disp(jsonencode(struct('seconds', toc, 'meanJobs', Q)));
