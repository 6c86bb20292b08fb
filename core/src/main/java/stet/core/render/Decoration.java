package stet.core.render;

import stet.core.settings.ColorRole;
import stet.text.rope.Range;

/** A stretch of text with an ink, a background or a line under it. */
public record Decoration(Range range, ColorRole tint) {}
