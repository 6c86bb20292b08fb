package stet.text.column;

/** An offset, and its display column counted from 0. */
public record Place(long offset, long column) {}
