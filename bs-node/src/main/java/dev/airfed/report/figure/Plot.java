package dev.airfed.report.figure;

import java.util.List;

/** A frame with two labelled axes, and where values fall in it. */
record Plot(Box box, Scale across, Scale up) {
  static final double HEIGHT = 200;

  private static final int Y_TICKS = 7;

  /** Takes the figure's width, less the room that the labels need. */
  static Plot at(double top, double height, Scale across, Scale up) {
    double left = 54;
    for (double tick : up.ticks(Y_TICKS)) {
      left = Math.max(left, 30 + Lettering.TICK.width(Scale.label(tick)));
    }
    return new Plot(new Box(left, top, Figure.WIDTH - 14 - left, height), across, up);
  }

  double x(double value) {
    return box.left() + across.share(value) * box.width();
  }

  double y(double value) {
    return box.bottom() - up.share(value) * box.height();
  }

  boolean shows(double x, double y) {
    return across.axis.shows(x) && up.axis.shows(y);
  }

  /** Draws grid, frame and labels, and returns where they end. */
  double draw(Canvas canvas) {
    Outline grid = new Outline();
    Outline frame = new Outline().box(box);
    for (double tick : up.ticks(Y_TICKS)) {
      grid.segment(box.left(), y(tick), box.right(), y(tick));
      frame.segment(box.left() - 3, y(tick), box.left(), y(tick));
      canvas.text(box.left() - 6, y(tick) + 4, Scale.label(tick), Lettering.TICK.flushRight());
    }
    for (double tick : ticksAcross()) {
      grid.segment(x(tick), box.top(), x(tick), box.bottom());
      frame.segment(x(tick), box.bottom(), x(tick), box.bottom() + 3);
      String label = Scale.label(tick);
      double centre = Math.min(x(tick), Figure.WIDTH - 1 - Lettering.TICK.width(label) / 2);
      canvas.text(centre, box.bottom() + 16, label, Lettering.TICK.centred());
    }
    canvas.stroke(grid, Pen.GRID);
    canvas.stroke(frame, Pen.FRAME);
    Lettering label = Lettering.LABEL.centred();
    String below = label.fit(across.axis.label(), box.width());
    String beside = label.fit(up.axis.label(), box.height() + 30);
    canvas.text(box.left() + box.width() / 2, box.bottom() + 34, below, label);
    canvas.text(18, box.top() + box.height() / 2, beside, label.turned());
    return box.bottom() + 38;
  }

  private List<Double> ticksAcross() {
    for (int wanted = 8; ; wanted--) {
      List<Double> ticks = across.ticks(wanted);
      double widest = 0;
      for (double tick : ticks) {
        widest = Math.max(widest, Lettering.TICK.width(Scale.label(tick)));
      }
      if (wanted == 2 || ticks.size() * (widest + 10) <= box.width()) {
        return ticks;
      }
    }
  }
}
