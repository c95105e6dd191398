#!/usr/bin/python3
"""PyTorch's bare training loop on one core, at its best. Prints samples a second.

The batches are cut and laid out beforehand, so only forward, backward and update are timed, by
the CPU time of the process. The best of the timed passes counts; the first pass only warms up.
"""
import argparse
import gzip
import os
import sys
import time
from pathlib import Path

MODELS = ("logistic", "mlp", "paper-cnn")


def restart_at_its_best():
    """Libraries read these settings as they load, so the interpreter starts again with them."""
    settings = {
        "OMP_NUM_THREADS": "1",
        "OPENBLAS_NUM_THREADS": "1",
        # Without these, glibc gives every large tensor back to the kernel after each step.
        "MALLOC_MMAP_THRESHOLD_": str(1 << 30),
        "MALLOC_TRIM_THRESHOLD_": str(1 << 30),
    }
    cpu = Path("/proc/cpuinfo")
    if cpu.exists() and "avx512f" in cpu.read_text():
        # An OpenBLAS older than the processor falls back to a narrow kernel.
        settings["OPENBLAS_CORETYPE"] = "SkylakeX"
    if any(os.environ.get(key) != value for key, value in settings.items()):
        os.environ.pop("OPENBLAS_L2_SIZE", None)
        os.execve(sys.executable, [sys.executable, *sys.argv], {**os.environ, **settings})


def network(nn, model):
    if model == "logistic":
        return [nn.Linear(784, 10)]
    if model == "mlp":
        return [nn.Linear(784, 200), nn.ReLU(True), nn.Linear(200, 200), nn.ReLU(True),
                nn.Linear(200, 10)]
    # Pooling before ReLU is the same function, and quicker.
    return [nn.Conv2d(1, 32, 5, padding=2), nn.MaxPool2d(2), nn.ReLU(True),
            nn.Conv2d(32, 64, 5, padding=2), nn.MaxPool2d(2), nn.ReLU(True),
            nn.Flatten(), nn.Linear(3136, 512), nn.ReLU(True), nn.Linear(512, 10)]


def idx_bytes(folder, name, header, count):
    for path in (folder / sub / (name + end) for sub in ("", "mnist") for end in (".gz", "")):
        if path.is_file():
            with (gzip.open if path.suffix == ".gz" else open)(path, "rb") as file:
                return bytearray(file.read(header + count)[header:])
    sys.exit(f"{folder} does not hold {name}")


def samples(torch, folder, count):
    if folder is None:
        return torch.randn(count, 1, 28, 28), torch.randint(10, (count,))
    pixels = idx_bytes(folder, "train-images-idx3-ubyte", 16, 784 * count)
    labels = idx_bytes(folder, "train-labels-idx1-ubyte", 8, count)
    images = torch.frombuffer(pixels, dtype=torch.uint8).float().view(-1, 1, 28, 28)
    return (images - images.mean()) / images.std(), torch.frombuffer(labels, dtype=torch.uint8).long()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", choices=MODELS, default="paper-cnn")
    parser.add_argument("--batch", type=int, default=64)
    parser.add_argument("--samples", type=int, default=1280, help="samples in a pass")
    parser.add_argument("--passes", type=int, default=3, help="timed passes")
    parser.add_argument("--data-dir", type=Path, default=os.environ.get("AIRFED_DATA_DIR"),
                        help="MNIST's folder; without it, Gaussian noise")
    options = parser.parse_args()
    restart_at_its_best()
    import torch

    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(1)
    net = torch.nn.Sequential(*network(torch.nn, options.model))
    for name, tensor in net.named_parameters():
        (torch.nn.init.kaiming_normal_ if name.endswith("weight") else torch.nn.init.zeros_)(tensor)
    images, labels = samples(torch, options.data_dir, options.samples)
    if options.model == "paper-cnn":
        net = net.to(memory_format=torch.channels_last)
        images = images.to(memory_format=torch.channels_last)
    else:
        images = images.flatten(1)
    batches = list(zip(images.split(options.batch), labels.split(options.batch)))
    optimiser = torch.optim.SGD(net.parameters(), lr=0.01)

    def seconds_for_a_pass():
        start = time.process_time()
        for x, y in batches:
            optimiser.zero_grad(set_to_none=True)
            torch.nn.functional.cross_entropy(net(x), y).backward()
            optimiser.step()
        return time.process_time() - start

    seconds_for_a_pass()
    print(round(len(labels) / min(seconds_for_a_pass() for _ in range(options.passes))))


if __name__ == "__main__":
    main()
