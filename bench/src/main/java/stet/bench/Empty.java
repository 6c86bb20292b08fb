package stet.bench;

/** The least that a Java program can take. */
final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
}
