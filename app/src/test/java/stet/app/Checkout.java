package stet.app;

import java.nio.file.Path;

/** The checkout that the tests run in. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("stet.root"));
    static final String LAUNCHER = ROOT.resolve("stet").toString();

    private Checkout() {}
}
