package dev.airfed.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A sweep's folder, read as a user's script would read it. */
public record SweepFiles(Path path) {
  public List<Map<String, String>> trials() {
    return rows("trials.csv");
  }

  public List<Map<String, String>> means() {
    return rows("means.csv");
  }

  public List<String> column(String name) {
    return trials().stream().map(row -> row.getOrDefault(name, "absent")).toList();
  }

  /** Both tables, but for what the clock decides. */
  public List<Map<String, String>> result() {
    List<String> times = List.of("design_seconds", "wall_seconds");
    List<Map<String, String>> all = trials();
    all.forEach(row -> row.keySet().removeAll(times));
    means().stream().filter(row -> !times.contains(row.get("measure"))).forEach(all::add);
    return all;
  }

  private List<Map<String, String>> rows(String name) {
    List<Map<String, String>> rows = new ArrayList<>();
    Csv.read(path.resolve(name), row -> rows.add(row.toMap()));
    return rows;
  }
}
