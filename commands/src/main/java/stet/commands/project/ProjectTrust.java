package stet.commands.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stet.core.param.Address;
import stet.core.param.Clearance;
import stet.core.param.Param;
import stet.core.settings.SettingTable;
import stet.core.state.StateStore;
import stet.text.bytes.Utf8;
import stet.text.file.FileNames;

/**
 * Which entries of a project count only with the user's trust, and whether the user has given it. Trust is kept as a checksum
 * of those entries, so that it lapses when they change.
 *
 * @param own whether the file is among the user's settings, where nobody else puts one. Only programs need trust there.
 */
record ProjectTrust(StateStore memory, Path file, ProjectFile held, boolean own, SettingTable settings) {

    private static final String LIST = "trusted";

    /** Whether the user said so, as against its following from their own changes. Stet 0.1 wrote no such key. */
    private static final String GRANTED = "granted";

    /** The settings of free text that can name no program and no file. */
    private static final Set<String> PLAIN_TEXT = Set.of(
            "colors",
            "font-family",
            "keywords",
            "file-filters",
            "tab-stops",
            "tab-character",
            "language",
            "word-characters",
            "word-pairs",
            "separator",
            "quote",
            "quote-prefix",
            "dictionary",
            "new-encoding");

    private Optional<Param<?>> settingOf(StateStore.Entry entry) {
        return entry.kind().matches("set|setting") ? settings.find(entry.text("name")) : Optional.empty();
    }

    private boolean mayRunPrograms(StateStore.Entry entry) {
        return entry.kind().matches("tool|link")
                || (entry.kind().equals("file")
                        && Address.of(Param.toPath(entry.text("path"))).isPresent())
                || settingOf(entry)
                        .filter(setting -> !PLAIN_TEXT.contains(setting.name())
                                && !Set.of(Param.Kind.FLAG, Param.Kind.NUMBER, Param.Kind.CHOICE)
                                        .contains(setting.kind()))
                        .isPresent();
    }

    /** Whether one of the project's own entries needs trust. */
    boolean isRisky(StateStore.Entry entry) {
        return mayRunPrograms(entry)
                || (!own
                        && settingOf(entry)
                                .filter(setting -> setting.clearance().needsTrust())
                                .isPresent());
    }

    /** The same for an entry that describes a member. One outside the folder may be shown, but not edited differently. */
    boolean isRisky(StateStore.Entry entry, Path member) {
        return isRisky(entry)
                || (!own
                        && settingOf(entry).map(Param::clearance).equals(Optional.of(Clearance.EDITING))
                        && !real(member).startsWith(real(folder())));
    }

    /** The folder of the project's file. The one that the file names could be any. */
    Path folder() {
        return requireNonNull(file.getParent());
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }

    List<StateStore.Entry> risky() {
        List<StateStore.Entry> risky = new ArrayList<>(held.extras());
        risky.removeIf(entry -> !isRisky(entry));
        for (Map.Entry<Path, List<StateStore.Entry>> member : held.members().entrySet()) {
            member.getValue().stream()
                    .filter(entry -> isRisky(entry, member.getKey()))
                    .forEach(risky::add);
        }
        return risky;
    }

    private static String sumOf(List<StateStore.Entry> entries) {
        try {
            return HexFormat.of()
                    .formatHex(java.security.MessageDigest.getInstance("SHA-256")
                            .digest(Utf8.encode(StateStore.format(entries))));
        } catch (java.security.NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean isForThis(StateStore.Entry mark) {
        return mark.text("path").equals(FileNames.written(file));
    }

    private Optional<StateStore.Entry> mark() {
        return memory.read(LIST).stream()
                .filter(mark -> isForThis(mark) && mark.text("sum").equals(sumOf(risky())))
                .findFirst();
    }

    /** Whether nothing is left out for want of trust. */
    boolean isTrusted() {
        return risky().isEmpty() || mark().isPresent();
    }

    /** Whether its settings apply to files outside its folder too. */
    boolean reachesOut() {
        return own || mark().filter(mark -> mark.flag(GRANTED)).isPresent();
    }

    /** Trust that Stet 0.1 noted covers only programs. It is the greater trust, so it is extended to the rest as that now stands. */
    void migrate() {
        List<StateStore.Entry> programs = Stream.concat(
                        held.extras().stream(), held.members().values().stream().flatMap(List::stream))
                .filter(this::mayRunPrograms)
                .toList();
        if (memory.read(LIST).stream()
                .anyMatch(mark -> isForThis(mark)
                        && mark.text(GRANTED).isEmpty()
                        && mark.text("sum").equals(sumOf(programs)))) {
            note(true);
        }
    }

    /** Trusts the entries as they stand. */
    void note(boolean granted) {
        write(Stream.of(StateStore.Entry.of("project", "path", file, "sum", sumOf(risky()), GRANTED, granted)));
    }

    void revoke() {
        write(Stream.empty());
    }

    private void write(Stream<StateStore.Entry> mark) {
        memory.write(
                LIST,
                Stream.concat(memory.read(LIST).stream().filter(old -> !isForThis(old)), mark)
                        .toList());
    }
}
