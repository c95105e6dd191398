#!/usr/bin/python3
"""The common simulator test as a plain PyTorch script: no radio, no files. Prints the accuracy."""
import os
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "engines"))
from pytorch_loop import idx_bytes, restart_at_its_best

restart_at_its_best()
import torch


def load(part, count):
    folder = Path(os.environ["AIRFED_DATA_DIR"])
    pixels = idx_bytes(folder, f"{part}-images-idx3-ubyte", 16, 784 * count)
    labels = idx_bytes(folder, f"{part}-labels-idx1-ubyte", 8, count)
    images = torch.frombuffer(pixels, dtype=torch.uint8).view(-1, 784).float()
    return images.div_(255).sub_(0.1307).div_(0.3081), torch.frombuffer(labels, dtype=torch.uint8).long()


torch.manual_seed(1)
(x, y), (test_x, test_y) = load("train", 60_000), load("t10k", 10_000)
shares = torch.randperm(60_000).view(1000, 60)
net = torch.nn.Linear(784, 10)
optimiser = torch.optim.SGD(net.parameters(), lr=0.03)
model = {name: tensor.clone() for name, tensor in net.state_dict().items()}
for _ in range(100):
    total = {name: torch.zeros_like(tensor) for name, tensor in model.items()}
    for share in shares[torch.randperm(1000)[:10]]:
        net.load_state_dict(model)
        for batch in share[torch.randperm(60)].split(10):
            optimiser.zero_grad(set_to_none=True)
            torch.nn.functional.cross_entropy(net(x[batch]), y[batch]).backward()
            optimiser.step()
        for name, tensor in net.state_dict().items():
            total[name] += tensor
    model = {name: tensor / 10 for name, tensor in total.items()}
    net.load_state_dict(model)
    with torch.no_grad():
        scores = net(test_x)
        loss = torch.nn.functional.cross_entropy(scores, test_y)
        accuracy = (scores.argmax(1) == test_y).float().mean()
print(f"{accuracy:.4f}")
