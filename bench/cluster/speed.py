"""How fast whole rounds and whole processes are."""
import statistics
import subprocess
import time
from pathlib import Path

from runs import ONE_CORE, PAPER, ROOT, Run

SAMPLES_A_DEVICE = 3000
POPULATION = ["data.set=mnist", "link.kind=ideal", "data.samples-per-device=60"]


def samples_a_second(run):
    rounds = run.warm_rounds()
    samples = SAMPLES_A_DEVICE * sum(int(row["heard"]) for row in rounds)
    return samples / sum(float(row["wall_seconds"]) for row in rounds)


def one_core_round(scratch):
    """Whole rounds of the paper's scenario on one core, against PyTorch's bare loop."""
    def pytorch():
        return int(subprocess.check_output([*ONE_CORE, ROOT / "bench/engines/pytorch_loop.py"]))

    theirs = [pytorch(), pytorch()]
    run = Run(scratch / "run", PAPER, "--threads", 1, settings=["rounds=3"], prefix=ONE_CORE).wait()
    theirs += [pytorch(), pytorch(), pytorch()]
    ours = samples_a_second(run)
    print(f"samples a second: airfed {ours:.0f}, PyTorch {theirs}; ratio to its best {ours / max(theirs):.2f}")


def two_nodes(scratch):
    """Two nodes of one thread: the share of a round that is neither training nor testing."""
    cluster = [PAPER, "--nodes", 2, "--threads", 1]
    whole = Run(scratch / "whole", *cluster, java="-Xmx512m").wait()
    bare = Run(scratch / "bare", *cluster, java="-Xmx512m",
               settings=["data.train-limit=20", "data.test-limit=1"]).wait()
    for first, last in ((2, len(whole.rows())), (2, 5)):
        whole_mean, bare_mean = (statistics.mean(float(row["wall_seconds"]) for row in run.rows()[first - 1:last])
                                 for run in (whole, bare))
        print(f"rounds {first} to {last} take {whole_mean:.2f} s, and {bare_mean:.2f} s with one sample "
              f"a device: {bare_mean / whole_mean:.1%}")
    print(f"accuracy after round 10: {whole.rows()[9]['test_accuracy']}")


def productivity(scratch):
    """Two nodes of one thread against two separate runs side by side, in turns, as the machine's speed drifts."""
    def start(name, *arguments):
        return Run(scratch / name, PAPER, "--threads", 1, *arguments, settings=["rounds=10"])

    def separate(turn):
        pair = [start(f"{name}{turn}") for name in "ab"]
        return round(sum(samples_a_second(run.wait()) for run in pair))

    theirs, ours = [separate(0)], []
    for turn in (1, 2, 3):
        cluster = start(f"cluster{turn}", "--nodes", 2)
        ours.append(round(samples_a_second(cluster.wait())))
        theirs.append(separate(turn))
    print(f"samples a second: cluster {ours}, separate {theirs}; "
          f"ratio of the means {statistics.mean(ours) / statistics.mean(theirs):.3f}")


def common_simulator_test(scratch):
    """1,000 devices, 10 a round, 100 rounds of logistic regression: whole processes, against PyTorch."""
    settings = ["data.set=mnist", "link.kind=ideal", "cell.devices=1000", "rounds=100", "learning.model=logistic",
                "learning.candidates=10", "learning.batch-size=10", "learning.learning-rate=0.03"]
    ours, theirs = [], []
    for attempt in range(5):
        run = Run(scratch / str(attempt), settings=settings).wait()
        ours.append(run.seconds)
        start = time.monotonic()
        accuracy = subprocess.check_output([Path(__file__).with_name("pytorch_fedavg.py")], text=True)
        theirs.append(time.monotonic() - start)
    print(f"best of five: airfed {min(ours):.2f} s (accuracy {run.rows()[-1]['test_accuracy']}), "
          f"PyTorch {min(theirs):.2f} s (accuracy {accuracy.strip()}); ratio {min(theirs) / min(ours):.2f}")


def scale(scratch):
    """Rounds of 1,000 and 10,000 devices, and of 20 from a million, with 1 GB of heap a JVM."""
    def round_seconds(devices, candidates, rounds):
        run = Run(scratch / str(devices), "--nodes", 2, java="-Xmx1g", settings=[
            *POPULATION, f"cell.devices={devices}", f"learning.candidates={candidates}", f"rounds={rounds}"]).wait()
        assert all(int(row["heard"]) == candidates for row in run.rows())
        print(f"{candidates:,} of {devices:,} devices: {run.round_seconds():.3f} s a round", flush=True)
        return run.round_seconds()

    print(f"10,000 against 1,000: {round_seconds(10_000, 10_000, 2) / round_seconds(1000, 1000, 6):.2f}")
    print(f"a million against 20: {round_seconds(1_000_000, 20, 60) / round_seconds(20, 20, 60):.2f}")
