package stet.remote;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.command.Shelf;
import stet.editor.command.ShelfListing;
import stet.editor.param.Address;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.Memory;
import stet.editor.settings.OwnFile;

/** Commands that keep the user's accounts. An account never holds a password. */
final class Accounts {
    private static final Param<String> NAME = Param.text("name");
    static final Param<String> HOST = Param.text("host");
    static final Param<String> PROTOCOL =
            Param.word("protocol", List.of("sftp", "ftps", "ftp")).orElse("sftp");
    static final Param<String> USER = Param.text("user").optional();
    static final Param<Long> PORT = Param.number("port", 1, 65_535).optional();
    static final Param<String> FOLDER = Param.text("start-in").optional();
    static final Param<Boolean> SAVES = Param.flag("save-password", false);
    static final Param<Boolean> ANONYMOUS = Param.flag("anonymous", false);
    static final Param<Boolean> ACTIVE = Param.flag("active", false);
    static final Param<Boolean> ASCII = Param.flag("ascii", false);
    private static final Param<String> REMARK = Param.text("remark").optional();
    private static final Param<String> ACCOUNT = Param.text("account").optional();
    private static final Param<Boolean> COPY = Param.flag("copy", false);

    private static final Command ADD = Command.named("add-account")
            .with(NAME, HOST, PROTOCOL, USER, PORT, FOLDER, SAVES, ANONYMOUS, ACTIVE, ASCII, REMARK)
            .does((session, arguments) -> put(session, "", arguments));

    static final List<Command> ALL = List.of(
            ADD,
            Command.named("edit-account")
                    .with(ACCOUNT, COPY)
                    .does((session, arguments) -> chosen(session, arguments)
                            .ifPresent(account -> session.ask(ADD, new Arguments(account.values()))
                                    .ifPresent(edited ->
                                            put(session, arguments.get(COPY) ? "" : account.text("name"), edited)))),
            Command.named("account-panel")
                    .does((session, arguments) -> session.workspace()
                            .panel()
                            .show(new ShelfListing(
                                    shelf(session),
                                    NAMES.get("account-panel"),
                                    List.of("name", "host", "remark"),
                                    account -> Connecting.browse(session, homeOf(account))))),
            Command.named("forget-password")
                    .with(ACCOUNT)
                    .does((session, arguments) -> chosen(session, arguments)
                            .ifPresent(account -> Connections.of(session).forget(Site.of(session, homeOf(account))))));

    private Accounts() {}

    private static Shelf shelf(Session session) {
        return Shelf.of(session, "accounts", "account");
    }

    static List<Memory.Entry> all(Session session) {
        return session.setup().config() == null
                ? shelf(session).entries()
                : new Memory(session.setup().config(), session.setup().storage()).read("accounts");
    }

    static Memory.Entry named(Session session, String name) {
        return all(session).stream()
                .filter(account -> account.text("name").equals(name)
                        && !account.text("host").isEmpty())
                .findFirst()
                .orElseThrow(() -> SAID.failure("remote.no-account", name));
    }

    static Address homeOf(Memory.Entry account) {
        return new Address("ftp", "(" + account.text("name") + ")", "/~");
    }

    private static Optional<Memory.Entry> chosen(Session session, Arguments arguments) {
        return shelf(session)
                .choose(arguments.find(ACCOUNT), SAID.get("remote.choose"), account -> account.text("host"));
    }

    private static void put(Session session, String old, Arguments arguments) {
        String name = OwnFile.checkedName(arguments.get(NAME));
        if (!name.equals(old) && shelf(session).find(name).isPresent()) {
            throw SAID.failure("files.exists", name);
        }
        String host = arguments.get(HOST);
        if (host.matches(".*[/@].*|[^:]*:[^:]*")
                || Address.parse("ftp://" + host.replaceAll(".*:.*:.*", "[$0]")).isEmpty()) {
            throw SAID.failure("remote.bad-host", host);
        }
        Map<String, String> values = new LinkedHashMap<>(arguments.written());
        values.values().removeIf("false"::equals);
        shelf(session).put(old.isEmpty() ? name : old, values);
        Connections.of(session).closeAll();
    }
}
