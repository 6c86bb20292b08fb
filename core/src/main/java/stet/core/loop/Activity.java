package stet.core.loop;

/** What the editor is busy with, and how to stop it. {@code fraction} is how much is done, and negative when that is not known. */
public record Activity(String label, double fraction) {}
