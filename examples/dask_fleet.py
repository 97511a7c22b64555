"""Check a fleet on a Dask cluster: python examples/dask_fleet.py FOLDER OUT

Needs dask[distributed]. On a real cluster, every worker needs boltcheck and must see the specs at the same paths.
"""

import sys

from dask.distributed import Client, LocalCluster

import boltcheck

if __name__ == "__main__":
    folder, out = sys.argv[1:]
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster) as client,
    ):
        submission = boltcheck.check_many(folder, executor=client.get_executor(pure=False), out=out)
    print(submission.verdict, submission.counts)
    sys.exit(submission.exit_code)
