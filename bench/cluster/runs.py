"""Starts runs through the launcher and reads their folders."""
import csv
import json
import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAPER = ROOT / "conf" / "paper.conf"
ONE_CORE = ["taskset", "-c", str(min(os.sched_getaffinity(0)))]


class Run:
    """One run, started at once. `prefix` is a command that it runs under."""

    def __init__(self, out, *arguments, settings=(), java="", prefix=()):
        self.out = out
        command = [*prefix, ROOT / "airfed", "run", *arguments, "--out", out]
        for setting in settings:
            command += ["--set", setting]
        self.log = out.with_suffix(".log")
        self.started = time.monotonic()
        with open(self.log, "w") as log:
            self.process = subprocess.Popen([str(word) for word in command], stdout=log, stderr=log,
                                            env={**os.environ, "AIRFED_JAVA_OPTS": java})

    def wait(self):
        if self.process.wait() != 0:
            sys.exit(f"{self.process.args} failed:\n{self.log.read_text()}")
        self.seconds = time.monotonic() - self.started
        return self

    def rows(self, name="rounds.csv"):
        with open(self.out / name) as file:
            return list(csv.DictReader(file))

    def events(self, kind):
        lines = (self.out / "events.jsonl").read_text().splitlines()
        return [event for event in map(json.loads, lines) if event["type"] == kind]

    def rounds_done(self):
        summary = self.out / "summary.json"
        return json.loads(summary.read_text())["rounds"] if summary.exists() else 0

    def await_round(self, number):
        while self.process.poll() is None and self.rounds_done() < number:
            time.sleep(0.02)

    def jvms(self):
        """The process ids of the base station and then of the nodes."""
        children = subprocess.check_output(["pgrep", "-P", str(self.process.pid), "java"], text=True).split()
        nodes = [str(join["pid"]) for join in self.events("join")]
        return [pid for pid in children if pid not in nodes] + nodes

    def stop(self):
        self.process.terminate()
        self.process.wait()

    def warm_rounds(self):
        """The first round pays for the compiler, and is left out."""
        return self.rows()[1:]

    def round_seconds(self):
        return statistics.median(float(row["wall_seconds"]) for row in self.warm_rounds())

    def result(self):
        free = {"node", "design_seconds", "wall_seconds"}
        rows = [{key: value for key, value in row.items() if key not in free}
                for row in self.rows() + self.rows("devices.csv")]
        return (self.out / "model.safetensors").read_bytes(), rows
