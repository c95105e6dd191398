"""How runs stand up to accidents, load and time."""
import random
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

from runs import PAPER, Run

SMALL = ["rounds=4", "cell.antennas=4", "cell.devices=8", "data.train-limit=80", "data.test-limit=20",
         "learning.model=logistic", "learning.server.optimiser=fedadam", "design.fairness=1"]
PHASES = ["start", "train", "deliver", "test", "commit"]

# Runs this short would spend most of their time in the optimising compiler.
BRIEF_JVM = "-XX:TieredStopAtLevel=1"


def accidents(seed, nodes):
    draw = random.Random(seed)
    entries = []
    for _ in range(draw.randint(1, 3)):
        kind = draw.choice(["kill", "kill", "freeze", "partition", "lossy"])
        length = f"restart-after={draw.randint(0, 2)}s" if kind == "kill" else f"duration={draw.randint(1, 10)}s"
        entries.append(f"{{kind={kind}, node={draw.choice(['bs', *range(1, nodes + 1)])}, {length}, "
                       f"round={draw.randint(1, 4)}, phase={draw.choice(PHASES)}, after={draw.choice([0, 0, 5, 40])}ms}}")
    return f"chaos=[{', '.join(entries)}]"


def chaos(scratch, seeds=50):
    """50 seeded runs with kills, freezes, partitions and lossy links, against the undisturbed result."""
    expected = Run(scratch / "undisturbed", settings=SMALL).wait().result()

    def attempt(seed):
        nodes = 1 + seed % 2
        run = Run(scratch / str(seed), "--nodes", nodes, java=BRIEF_JVM,
                  settings=[*SMALL, accidents(seed, nodes)]).wait()
        same = run.result() == expected
        print(f"seed {seed}: {'same' if same else 'DIFFERENT'}, {run.seconds:.0f} s", flush=True)
        return same, *(len(run.events(kind)) for kind in ("chaos", "reassign", "resume"))

    with ThreadPoolExecutor(3) as pool:
        same, fired, reassigned, resumed = map(sum, zip(*pool.map(attempt, range(1, seeds + 1))))
    print(f"{same} of {seeds} gave the undisturbed result, after {fired} accidents, "
          f"{reassigned} reassignments and {resumed} resumes")
    if same != seeds:
        sys.exit(1)


def failover(scratch):
    """The time from killing a node that holds turns to their being handed out again."""
    run = Run(scratch / "run", "--nodes", 2, settings=["rounds=3", "chaos=[{kind=kill, node=1, round=2}]"]).wait()
    killed, reassigned = (datetime.fromisoformat(run.events(kind)[0]["time"][:-1]) for kind in ("chaos", "reassign"))
    print(f"reassigned after {(reassigned - killed).total_seconds():.1f} s; "
          f"the whole round took {float(run.rows()[1]['wall_seconds']):.1f} s")


def saturation(scratch):
    """Four nodes train the paper's CNN for ten minutes, with 512 MB of heap each."""
    run = Run(scratch / "run", PAPER, "--nodes", 4, "--threads", 1, settings=["rounds=10000"], java="-Xmx512m")
    while run.process.poll() is None and (time.monotonic() - run.started < 630 or run.rounds_done() < 10):
        time.sleep(1)
    run.stop()
    rows = run.rows()
    print(f"{len(rows)} rounds in {time.monotonic() - run.started:.0f} s: {len(run.events('join'))} joins, "
          f"{len(run.events('loss'))} losses; accuracy {rows[9]['test_accuracy']} after round 10")


def memory(scratch):
    """Live heap of each JVM over 3,000 rounds, after a full collection."""
    run = Run(scratch / "run", "--nodes", 1, settings=[*SMALL, "rounds=100000"], java="-Xmx256m")
    for rounds in (100, 1000, 2000, 3000):
        run.await_round(rounds)
        counts = [subprocess.Popen(["jcmd", pid, "GC.class_histogram"], stdout=subprocess.PIPE, text=True)
                  for pid in run.jvms()]
        live = [int(re.search(r"Total\s+\d+\s+(\d+)", count.communicate()[0])[1]) / 1e6 for count in counts]
        print(f"round {rounds}: live heap {', '.join(f'{mb:.1f}' for mb in live)} MB (base station, node)", flush=True)
    run.stop()
