"""M/M/c in SimPy, written the usual way: a process for each customer and a Resource for the servers.

Usage: simpy_queue.py ARRIVAL_RATE SERVICE_RATE SERVERS JOBS. Prints the CPU seconds and the mean response time.
"""

import json
import random
import sys
import time

import simpy

arrival_rate, service_rate = float(sys.argv[1]), float(sys.argv[2])
server_count, jobs = int(sys.argv[3]), int(sys.argv[4])
total_response = 0.0


def customer(env, servers):
    global total_response
    arrived = env.now
    with servers.request() as turn:
        yield turn
        yield env.timeout(random.expovariate(service_rate))
    total_response += env.now - arrived


def arrivals(env, servers):
    for _ in range(jobs):
        yield env.timeout(random.expovariate(arrival_rate))
        env.process(customer(env, servers))


random.seed(1)
environment = simpy.Environment()
environment.process(arrivals(environment, simpy.Resource(environment, server_count)))
start = time.process_time()
environment.run()
print(json.dumps({"seconds": time.process_time() - start, "meanResponseTime": total_response / jobs}))
