"""Writes this folder's arrays with NumPy, so that the readers meet files they had no hand in."""
import numpy as np

# Sample s has the label s % 3, and the value 10 s + f in feature f, counted channel first.
labels = np.arange(12) % 3
rows = 10 * np.arange(12)[:, None] + np.arange(6)
images = rows.reshape(12, 2, 3)
colour = (10 * np.arange(12)[:, None] + np.arange(90)).reshape(12, 3, 5, 6).astype("u1")

np.savez("table.npz", X=rows.astype("f8"), y=labels, site=np.arange(12) // 6)
np.savez_compressed("table-packed.npz", np.asfortranarray(rows.astype(">f2")), np.eye(3)[labels])
np.savez("table-words.npz", data=rows, target=np.array(["a", "b", "ç"])[labels])
np.savez_compressed(
    "images-keras.npz",
    x_train=images.astype("u1"),
    y_train=labels[:, None],
    x_test=images[:4].astype("u1"),
    y_test=labels[:4, None],
)
np.savez_compressed("colour-first.npz", images=colour, labels=labels)
np.savez_compressed("colour-last.npz", images=colour.transpose(0, 2, 3, 1).astype("i4"), labels=labels)
np.savez("pickled.npz", x=rows, y=labels.astype(object))
np.save("images.npy", images.astype("u2"))
np.save("labels.npy", labels.astype("i1"))
