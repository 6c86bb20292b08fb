package stet.core.param;

import static stet.core.Strings.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stet.text.column.Escapes;
import stet.text.file.FileNames;

/**
 * Where a file is on a server. Each has a local copy at a path made from it, and that path stands for it everywhere else in Stet.
 *
 * @param server {@code user@host:port} with any of the three, or an account's name in brackets
 * @param path from the root, or after {@code /~/} from where one is after logging in
 */
public record Address(String scheme, String server, String path) {
    /** The system property that names the folder of the local copies. */
    public static final String COPIES = "stet.copies";

    private static final List<String> SCHEMES = List.of("ftp", "ftps", "sftp");

    public Address {
        if ((server + path).chars().anyMatch(c -> c < ' ')) {
            throw MESSAGES.failure("address.control", Escapes.visible(path));
        }
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..") && !names.isEmpty() && !names.getLast().matches("~|\\.\\.")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        path = "/" + String.join("/", names);
    }

    public static Optional<Address> parse(String written) {
        int colon = written.indexOf("://");
        if (colon < 0 || !SCHEMES.contains(written.substring(0, colon))) {
            return Optional.empty();
        }
        int slash = (written + "/").indexOf('/', colon + 3);
        String server = written.substring(colon + 3, slash);
        if (server.matches("[^(].*:.*@.*")) {
            throw MESSAGES.failure("address.password");
        }
        if (!server.matches("\\(.+\\)|([^-:][^:]*@)?(\\w[-\\w.]*|\\[[\\p{XDigit}:]+])(:\\d{1,5})?")) {
            throw MESSAGES.failure("address.bad", written);
        }
        return Optional.of(new Address(
                written.substring(0, colon), server, slash == written.length() ? "/~" : written.substring(slash)));
    }

    public static Path copies() {
        return Path.of(System.getProperty(
                        COPIES,
                        System.getProperty("java.io.tmpdir") + "/stet-copies-" + System.getProperty("user.name")))
                .toAbsolutePath();
    }

    /** Every name is escaped, so none can lead out of the folder of copies on any system. */
    public Path toPath() {
        Path copy = copies().resolve(scheme).resolve(escaped(server));
        for (String name : path.substring(1).split("/", -1)) {
            copy = copy.resolve(escaped(name));
        }
        return copy;
    }

    private static String escaped(String name) {
        return java.util.regex.Pattern.compile("[\\\\:*?\"<>|%]|[. ]$")
                .matcher(name)
                .replaceAll(found ->
                        "%" + HexFormat.of().toHexDigits((byte) found.group().charAt(0)));
    }

    private static String unescaped(Path name) {
        return java.util.regex.Pattern.compile("%([2-7]\\p{XDigit})")
                .matcher(name.toString())
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** The address that a path stands for, if it is that of a copy. */
    public static Optional<Address> of(Path file) {
        Path copies = copies();
        int depth = copies.getNameCount();
        if (!file.startsWith(copies)
                || file.getNameCount() < depth + 2
                || !SCHEMES.contains(file.getName(depth).toString())) {
            return Optional.empty();
        }
        return Optional.of(new Address(
                file.getName(depth).toString(),
                unescaped(file.getName(depth + 1)),
                IntStream.range(depth + 2, file.getNameCount())
                        .mapToObj(i -> unescaped(file.getName(i)))
                        .collect(Collectors.joining("/"))));
    }

    /** A path as the user knows it. */
    public static String shown(Path file) {
        return of(file).map(Address::toString).orElse(FileNames.written(file));
    }

    /** Whether a file exists, or is remote. Whether a remote file exists cannot be known without connecting. */
    public static boolean mayExist(Path file) {
        return of(file).isPresent() || Files.isRegularFile(file);
    }

    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public Address resolve(String other) {
        return new Address(scheme, server, other.startsWith("/") ? other : path + "/" + other);
    }

    @Override
    public String toString() {
        return scheme + "://" + server + path;
    }
}
