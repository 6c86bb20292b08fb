package stet.editor.frame;

import stet.editor.settings.Tint;
import stet.text.rope.Range;

/** A stretch of text with an ink, a background or a line under it. */
public record Tinted(Range range, Tint tint) {}
