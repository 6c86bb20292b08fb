package stet.remote;

import static stet.remote.RemoteFeature.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.lists.UserList;
import stet.core.lists.UserListPanel;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.state.ConfigFile;
import stet.core.state.StateStore;

/** Commands that keep the user's accounts. An account never holds a password. */
final class AccountCommands {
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
                            .show(new UserListPanel(
                                    userList(session),
                                    session.names().get("account-panel"),
                                    List.of("name", "host", "remark"),
                                    MESSAGES,
                                    account -> RemoteCommands.browse(session, homeOf(account))))),
            Command.named("forget-password")
                    .with(ACCOUNT)
                    .does((session, arguments) -> chosen(session, arguments)
                            .ifPresent(account -> Connections.of(session).forget(Site.of(session, homeOf(account))))));

    private AccountCommands() {}

    private static UserList userList(Session session) {
        return UserList.of(session, "accounts", "account");
    }

    static List<StateStore.Entry> all(Session session) {
        return session.setup().config() == null
                ? userList(session).entries()
                : new StateStore(session.setup().config(), session.setup().storage()).read("accounts");
    }

    static StateStore.Entry named(Session session, String name) {
        return all(session).stream()
                .filter(account -> account.text("name").equals(name)
                        && !account.text("host").isEmpty())
                .findFirst()
                .orElseThrow(() -> MESSAGES.failure("remote.no-account", name));
    }

    static Address homeOf(StateStore.Entry account) {
        return new Address("ftp", "(" + account.text("name") + ")", "/~");
    }

    private static Optional<StateStore.Entry> chosen(Session session, Arguments arguments) {
        return userList(session)
                .choose(arguments.find(ACCOUNT), MESSAGES.get("remote.choose"), account -> account.text("host"));
    }

    private static void put(Session session, String old, Arguments arguments) {
        String name = ConfigFile.checkedName(arguments.get(NAME));
        if (!name.equals(old) && userList(session).find(name).isPresent()) {
            throw MESSAGES.failure("files.exists", name);
        }
        String host = arguments.get(HOST);
        if (host.matches(".*[/@].*|[^:]*:[^:]*")
                || Address.parse("ftp://" + host.replaceAll(".*:.*:.*", "[$0]")).isEmpty()) {
            throw MESSAGES.failure("remote.bad-host", host);
        }
        Map<String, String> values = new LinkedHashMap<>(arguments.written());
        values.values().removeIf("false"::equals);
        userList(session).put(old.isEmpty() ? name : old, values);
        Connections.of(session).closeAll();
    }
}
