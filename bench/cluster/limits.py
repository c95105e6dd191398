"""What each further node costs the base station, in bytes and in time."""
import os
from pathlib import Path

from runs import PAPER, Run
from speed import POPULATION

# The paper's model and link, with next to no training.
BARE_CNN = ["data.train-limit=20", "data.test-limit=1"]


def traffic(scratch):
    """Bytes on the wire in a round, counted on the loopback of a new network namespace."""
    script = 'ip link set lo up && "$@" && grep lo: /proc/net/dev'

    def report(name, arguments, settings):
        def total_bytes(rounds):
            run = Run(scratch / f"{name} {rounds}", *arguments, settings=[*settings, f"rounds={rounds}"],
                      prefix=["unshare", "--map-root-user", "--net", "sh", "-c", script, "sh"]).wait()
            return int(run.log.read_text().split("lo:")[-1].split()[0])

        print(f"{name}: {(total_bytes(4) - total_bytes(1)) / 3e6:.2f} MB a round", flush=True)

    for nodes, devices in ((1, 200), (2, 200), (2, 2000)):
        report(f"mlp, {nodes} nodes, {devices:,} devices", ["--nodes", nodes], [*POPULATION, f"cell.devices={devices}"])
    for nodes in (1, 2):
        report(f"paper-cnn, {nodes} nodes", [PAPER, "--nodes", nodes, "--threads", 1], BARE_CNN)


def cpu_seconds(pid):
    user, system = Path(f"/proc/{pid}/stat").read_text().rsplit(")", 1)[1].split()[11:13]
    return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def station(scratch):
    """The base station's CPU time in a warm round of the paper's scenario, with one node and with four."""
    def a_round(nodes):
        run = Run(scratch / str(nodes), PAPER, "--nodes", nodes, "--threads", 1, java="-Xmx1g",
                  settings=[*BARE_CNN, "rounds=10000"])
        run.await_round(30)
        pid = run.jvms()[0]
        before = cpu_seconds(pid)
        run.await_round(60)
        seconds = (cpu_seconds(pid) - before) / 30
        run.stop()
        print(f"{nodes} nodes: {seconds * 1000:.0f} ms of CPU a round", flush=True)
        return seconds

    print(f"each further node: {(a_round(4) - a_round(1)) / 3 * 1000:.0f} ms")
